// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/staging/births-after-replaced-array-hooks.js
/*---
esid: sec-object.size
description: Each way of making an object, before and after the iterator and the species of arrays are replaced
includes: [keyCountChecks.js, keyCountWalker.js, keyCountBirths.js]
flags: [noStrict]
features: [Object.size, Symbol, Symbol.iterator, Symbol.species]
---*/

keyCountBirths("size", 0).checkAround(function () {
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
