/*---
description: Each way of making an object, before and after a prototype in use gets an accessor at an index
includes: [keyCountChecks.js, keyCountWalker.js, keyCountBirths.js]
flags: [noStrict]
features: [Symbol]
---*/

keyCountBirths("METHOD", RESULT(0)).checkAround(function () {
  var heir = Object.create({});
  Object.defineProperty(Object.getPrototypeOf(heir), 0, { get: Object });
});
