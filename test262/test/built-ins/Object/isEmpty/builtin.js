// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/builtin.js
/*---
esid: sec-object.isempty
description: Object.isEmpty is an extensible function that inherits from Function.prototype
features: [Object.isEmpty]
---*/

assert.sameValue(typeof Object.isEmpty, "function", "typeof Object.isEmpty");
assert.sameValue(
  Object.prototype.toString.call(Object.isEmpty),
  "[object Function]",
  "The toString tag of Object.isEmpty"
);
assert.sameValue(
  Object.getPrototypeOf(Object.isEmpty),
  Function.prototype,
  "The prototype of Object.isEmpty, which must be Function.prototype"
);
assert.sameValue(Object.isExtensible(Object.isEmpty), true, "Whether Object.isEmpty is extensible");
