/*---
description: Each way of making an object, before and after a prototype in use has its element frozen
includes: [keyCountChecks.js, keyCountWalker.js, keyCountBirths.js]
flags: [noStrict]
features: [Symbol]
only: size
---*/

keyCountBirths("METHOD", RESULT(0)).checkAround(function () {
  var heir = Object.create({ 0: 1 });
  Object.freeze(Object.getPrototypeOf(heir));
});
