// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/staging/births-after-frozen-element.js
/*---
esid: sec-object.size
description: Each way of making an object, before and after a prototype in use has its element frozen
includes: [keyCountChecks.js, keyCountWalker.js, keyCountBirths.js]
flags: [noStrict]
features: [Object.size, Symbol]
---*/

keyCountBirths("size", 0).checkAround(function () {
  var heir = Object.create({ 0: 1 });
  Object.freeze(Object.getPrototypeOf(heir));
});
