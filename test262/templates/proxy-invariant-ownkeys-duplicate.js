/*---
description: Throws a TypeError when ownKeys lists a key twice
features: [Proxy]
---*/

assert.sameValue(typeof Object.METHOD, "function", "Object.METHOD is a function");

var target = { a: 1 };
var proxy = new Proxy(target, {
  ownKeys: function () {
    return ["a", "a"];
  }
});

assert.throws(
  TypeError,
  function () {
    Object.METHOD(proxy);
  },
  "A duplicate"
);
