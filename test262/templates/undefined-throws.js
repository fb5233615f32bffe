/*---
description: Throws a TypeError for undefined
---*/

assert.sameValue(typeof Object.METHOD, "function", "typeof Object.METHOD");

assert.throws(TypeError, function () {
  return Object.METHOD(undefined);
});
assert.throws(
  TypeError,
  function () {
    return Object.METHOD(undefined, {});
  },
  "undefined, before an object"
);
