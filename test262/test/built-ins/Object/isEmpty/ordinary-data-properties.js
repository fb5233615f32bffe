// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-data-properties.js
/*---
esid: sec-object.isempty
description: Each enumerable data property counts once
features: [Object.isEmpty]
---*/

assert.sameValue(Object.isEmpty({}), true, "No property: Object.isEmpty({})");
assert.sameValue(Object.isEmpty({ a: 1 }), false, "One property: Object.isEmpty({ a: 1 })");
assert.sameValue(
  Object.isEmpty({ a: 1, b: 1, c: 1 }),
  false,
  "Three with the same value: Object.isEmpty({ a: 1, b: 1, c: 1 })"
);
