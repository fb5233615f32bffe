/*---
description: Throws a TypeError when a trap calls a configurable property non-configurable
features: [Proxy]
---*/

assert.sameValue(typeof Object.METHOD, "function", "typeof Object.METHOD");

// The offending key comes second, when the object is already known to have a key.
var target = { a: 1, b: 2 };
var proxy = new Proxy(target, {
  ownKeys: function () {
    return ["a", "b"];
  },
  getOwnPropertyDescriptor: function (target, key) {
    if (key === "a") return Object.getOwnPropertyDescriptor(target, key);
    return { value: 2, writable: true, enumerable: true, configurable: false };
  }
});

assert.throws(
  TypeError,
  function () {
    return Object.METHOD(proxy);
  },
  "b is called non-configurable"
);
