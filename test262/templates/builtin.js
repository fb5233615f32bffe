/*---
description: Object.METHOD is an extensible function that inherits from Function.prototype
---*/

assert.sameValue(typeof Object.METHOD, "function", "typeof Object.METHOD");
assert.sameValue(
  Object.prototype.toString.call(Object.METHOD),
  "[object Function]",
  "The toString tag of Object.METHOD"
);
assert.sameValue(
  Object.getPrototypeOf(Object.METHOD),
  Function.prototype,
  "The prototype of Object.METHOD, which must be Function.prototype"
);
assert.sameValue(Object.isExtensible(Object.METHOD), true, "Whether Object.METHOD is extensible");
