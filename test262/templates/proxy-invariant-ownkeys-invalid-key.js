/*---
description: Throws a TypeError when ownKeys lists a value that is no property key
features: [Proxy]
---*/

assert.sameValue(typeof Object.METHOD, "function", "typeof Object.METHOD");

var target = { a: 1 };
var proxy = new Proxy(target, {
  ownKeys: function () {
    return ["a", 0];
  }
});

assert.throws(
  TypeError,
  function () {
    return Object.METHOD(proxy);
  },
  "A Number"
);
