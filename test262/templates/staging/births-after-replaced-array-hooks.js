/*---
description: Each way of making an object, before and after the iterator and the species of arrays are replaced
includes: [keyCountChecks.js, keyCountWalker.js, keyCountBirths.js]
flags: [noStrict]
features: [Symbol, Symbol.iterator, Symbol.species]
only: size
---*/

keyCountBirths("METHOD", RESULT(0)).checkAround(function () {
  var values = Array.prototype[Symbol.iterator];
  Array.prototype[Symbol.iterator] = function () {
    return values.call(this);
  };
  Object.defineProperty(Array, Symbol.species, {
    get: function () {
      return this;
    }
  });
});
