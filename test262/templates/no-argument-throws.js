/*---
description: Throws a TypeError when called without an argument
---*/

assert.sameValue(typeof Object.METHOD, "function", "Object.METHOD is a function");
assert.throws(
  TypeError,
  function () {
    Object.METHOD();
  },
  "No argument"
);
