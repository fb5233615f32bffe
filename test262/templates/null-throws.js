/*---
description: Throws a TypeError for null
---*/

assert.sameValue(typeof Object.METHOD, "function", "Object.METHOD is a function");

assert.throws(
  TypeError,
  function () {
    Object.METHOD(null);
  },
  "null"
);
