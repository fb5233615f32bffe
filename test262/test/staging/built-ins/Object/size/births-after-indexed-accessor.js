// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/staging/births-after-indexed-accessor.js
/*---
esid: sec-object.size
description: Each way of making an object, before and after a prototype in use gets an accessor at an index
includes: [keyCountChecks.js, keyCountWalker.js, keyCountBirths.js]
flags: [noStrict]
features: [Object.size, Symbol]
---*/

keyCountBirths("size", 0).checkAround(function () {
  var heir = Object.create({});
  Object.defineProperty(Object.getPrototypeOf(heir), 0, { get: Object });
});
