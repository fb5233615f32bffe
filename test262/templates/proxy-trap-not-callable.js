/*---
description: Throws a TypeError for a trap that is not callable
features: [Proxy]
---*/

assert.sameValue(typeof Object.METHOD, "function", "typeof Object.METHOD");

assert.throws(
  TypeError,
  function () {
    return Object.METHOD(new Proxy({ a: 1 }, { ownKeys: {} }));
  },
  "ownKeys"
);
assert.throws(
  TypeError,
  function () {
    return Object.METHOD(new Proxy({ a: 1 }, { getOwnPropertyDescriptor: {} }));
  },
  "getOwnPropertyDescriptor"
);
