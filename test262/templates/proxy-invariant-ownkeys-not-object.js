/*---
description: Throws a TypeError when ownKeys returns a primitive
features: [Proxy]
---*/

assert.sameValue(typeof Object.METHOD, "function", "typeof Object.METHOD");

var target = { a: 1 };
var proxy = new Proxy(target, {
  ownKeys: function () {
    return "a";
  }
});

assert.throws(
  TypeError,
  function () {
    return Object.METHOD(proxy);
  },
  "A String"
);
