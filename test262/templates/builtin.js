/*---
description: Object.METHOD is an extensible function that inherits from Function.prototype
---*/

assert.sameValue(typeof Object.METHOD, "function", "typeof");
assert.sameValue(
  Object.prototype.toString.call(Object.METHOD),
  "[object Function]",
  "toString tag"
);
assert.sameValue(Object.getPrototypeOf(Object.METHOD), Function.prototype, "[[Prototype]]");
assert(Object.isExtensible(Object.METHOD), "It is extensible");
