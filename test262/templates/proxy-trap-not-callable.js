/*---
description: Throws a TypeError for a trap that is not callable
features: [Proxy]
---*/

assert.sameValue(typeof Object.METHOD, "function", "Object.METHOD is a function");

assert.throws(
  TypeError,
  function () {
    Object.METHOD(new Proxy({ a: 1 }, { ownKeys: {} }));
  },
  "ownKeys"
);
assert.throws(
  TypeError,
  function () {
    Object.METHOD(new Proxy({ a: 1 }, { getOwnPropertyDescriptor: {} }));
  },
  "getOwnPropertyDescriptor"
);
