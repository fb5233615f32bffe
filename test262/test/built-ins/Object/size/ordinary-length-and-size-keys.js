// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-length-and-size-keys.js
/*---
esid: sec-object.size
description: Properties named "length" and "size" are keys like any other
features: [Object.size]
---*/

assert.sameValue(Object.size({ length: 0 }), 1, "length: 0");
assert.sameValue(Object.size({ size: 0 }), 1, "size: 0");
assert.sameValue(Object.size({ title: "Intro", length: 185 }), 2, "length: 185");
assert.sameValue(Object.size({ 0: "a", 1: "b", length: 2 }), 3, "An array-like object");
assert.sameValue(Object.size({ length: 0, splice: function () {} }), 2, "length and splice");
assert.sameValue(
  Object.size(Object.create({ length: 3, size: 3 })),
  0,
  "Inherited length and size"
);
