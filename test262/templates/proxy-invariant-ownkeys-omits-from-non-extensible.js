/*---
description: Throws a TypeError when ownKeys omits a key of a non-extensible target
features: [Proxy]
---*/

assert.sameValue(typeof Object.METHOD, "function", "typeof Object.METHOD");

var target = Object.preventExtensions({ a: 1, b: 2 });
var proxy = new Proxy(target, {
  ownKeys: function () {
    return ["a"];
  }
});

assert.throws(
  TypeError,
  function () {
    return Object.METHOD(proxy);
  },
  "b is omitted"
);
