/*---
description: Throws a TypeError when a trap denies a property of a non-extensible target
features: [Proxy]
---*/

assert.sameValue(typeof Object.METHOD, "function", "typeof Object.METHOD");

// The offending key comes second, when the object is already known to have a key.
var target = Object.preventExtensions({ a: 1, b: 2 });
var proxy = new Proxy(target, {
  ownKeys: function () {
    return ["a", "b"];
  },
  getOwnPropertyDescriptor: function (target, key) {
    if (key === "a") return Object.getOwnPropertyDescriptor(target, key);
    return undefined;
  }
});

assert.throws(
  TypeError,
  function () {
    return Object.METHOD(proxy);
  },
  "b is denied"
);
