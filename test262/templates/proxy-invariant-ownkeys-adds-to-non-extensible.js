/*---
description: Throws a TypeError when ownKeys adds a key to a non-extensible target
features: [Proxy]
---*/

assert.sameValue(typeof Object.METHOD, "function", "typeof Object.METHOD");

var target = Object.preventExtensions({ a: 1 });
var proxy = new Proxy(target, {
  ownKeys: function () {
    return ["a", "b"];
  }
});

assert.throws(
  TypeError,
  function () {
    return Object.METHOD(proxy);
  },
  "b is added"
);
