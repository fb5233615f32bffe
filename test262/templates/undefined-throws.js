/*---
description: Throws a TypeError for undefined
---*/

assert.sameValue(typeof Object.METHOD, "function", "Object.METHOD is a function");

assert.throws(
  TypeError,
  function () {
    Object.METHOD(undefined);
  },
  "undefined"
);
assert.throws(
  TypeError,
  function () {
    Object.METHOD(undefined, {});
  },
  "undefined, before an object"
);
