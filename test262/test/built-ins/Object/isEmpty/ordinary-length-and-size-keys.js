// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-length-and-size-keys.js
/*---
esid: sec-object.isempty
description: Properties named "length" and "size" are keys like any other
features: [Object.isEmpty]
---*/

assert.sameValue(Object.isEmpty({ length: 0 }), false, "length: 0");
assert.sameValue(Object.isEmpty({ size: 0 }), false, "size: 0");
assert.sameValue(Object.isEmpty({ title: "Intro", length: 185 }), false, "length: 185");
assert.sameValue(Object.isEmpty({ 0: "a", 1: "b", length: 2 }), false, "An array-like object");
assert.sameValue(Object.isEmpty({ length: 0, splice: function () {} }), false, "length and splice");
assert.sameValue(
  Object.isEmpty(Object.create({ length: 3, size: 3 })),
  true,
  "Inherited length and size"
);
