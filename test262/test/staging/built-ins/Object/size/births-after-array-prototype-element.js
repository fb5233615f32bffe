// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/staging/births-after-array-prototype-element.js
/*---
esid: sec-object.size
description: Each way of making an object, before and after Array.prototype gets an element
includes: [keyCountChecks.js, keyCountWalker.js, keyCountBirths.js]
flags: [noStrict]
features: [Object.size, Symbol]
---*/

keyCountBirths("size", 0).checkAround(function () {
  Array.prototype[1] = 1;
});
