// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/builtin.js
/*---
esid: sec-object.size
description: Object.size is an extensible function that inherits from Function.prototype
features: [Object.size]
---*/

assert.sameValue(typeof Object.size, "function", "typeof Object.size");
assert.sameValue(
  Object.prototype.toString.call(Object.size),
  "[object Function]",
  "The toString tag of Object.size"
);
assert.sameValue(
  Object.getPrototypeOf(Object.size),
  Function.prototype,
  "The prototype of Object.size, which must be Function.prototype"
);
assert.sameValue(Object.isExtensible(Object.size), true, "Whether Object.size is extensible");
