// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/staging/births-after-object-prototype-element.js
/*---
esid: sec-object.isempty
description: Each way of making an object, before and after Object.prototype gets an element
includes: [keyCountChecks.js, keyCountWalker.js, keyCountBirths.js]
flags: [noStrict]
features: [Object.isEmpty, Symbol]
---*/

keyCountBirths("isEmpty", true).checkAround(function () {
  Object.prototype[1] = 1;
});
