/*---
description: Each way of making an object, before and after Array.prototype gets an element
includes: [keyCountChecks.js, keyCountWalker.js, keyCountBirths.js]
flags: [noStrict]
features: [Symbol]
only: size
---*/

keyCountBirths("METHOD", RESULT(0)).checkAround(function () {
  Array.prototype[1] = 1;
});
