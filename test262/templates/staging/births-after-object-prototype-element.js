/*---
description: Each way of making an object, before and after Object.prototype gets an element
includes: [keyCountChecks.js, keyCountWalker.js, keyCountBirths.js]
flags: [noStrict]
features: [Symbol]
only: size
---*/

keyCountBirths("METHOD", RESULT(0)).checkAround(function () {
  Object.prototype[1] = 1;
});
