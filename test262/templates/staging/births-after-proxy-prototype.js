/*---
description: Each way of making an object, before and after arrays come to inherit from a Proxy
includes: [keyCountChecks.js, keyCountWalker.js, keyCountBirths.js]
flags: [noStrict]
features: [Proxy, Symbol]
only: size
---*/

keyCountBirths("METHOD", RESULT(0)).checkAround(function () {
  Object.setPrototypeOf(Array.prototype, new Proxy({}, {}));
});
