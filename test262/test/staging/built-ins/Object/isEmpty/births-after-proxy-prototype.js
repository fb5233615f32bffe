// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/staging/births-after-proxy-prototype.js
/*---
esid: sec-object.isempty
description: Each way of making an object, before and after arrays come to inherit from a Proxy
includes: [keyCountChecks.js, keyCountWalker.js, keyCountBirths.js]
flags: [noStrict]
features: [Object.isEmpty, Proxy, Symbol]
---*/

keyCountBirths("isEmpty", true).checkAround(function () {
  Object.setPrototypeOf(Array.prototype, new Proxy({}, {}));
});
