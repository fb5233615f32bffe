// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-data-properties.js
/*---
esid: sec-object.size
description: Each enumerable data property counts once
features: [Object.size]
---*/

assert.sameValue(Object.size({}), 0, "No property: Object.size({})");
assert.sameValue(Object.size({ a: 1 }), 1, "One property: Object.size({ a: 1 })");
assert.sameValue(
  Object.size({ a: 1, b: 1, c: 1 }),
  3,
  "Three with the same value: Object.size({ a: 1, b: 1, c: 1 })"
);
