/*---
description: Throws a TypeError for null
---*/

assert.sameValue(typeof Object.METHOD, "function", "typeof Object.METHOD");

assert.throws(TypeError, function () {
  return Object.METHOD(null);
});
