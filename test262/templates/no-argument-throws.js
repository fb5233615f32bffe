/*---
description: Throws a TypeError when called without an argument
---*/

assert.sameValue(typeof Object.METHOD, "function", "typeof Object.METHOD");
assert.throws(
  TypeError,
  function () {
    return Object.METHOD();
  },
  "No argument"
);
