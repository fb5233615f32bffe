// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/array-dense.js
/*---
esid: sec-object.isempty
description: An array has one key for each element, and none for its length
features: [Object.isEmpty]
---*/

assert.sameValue(Object.isEmpty([]), true, "No element: Object.isEmpty([])");
assert.sameValue(
  Object.isEmpty([undefined]),
  false,
  "An undefined element: Object.isEmpty([undefined])"
);
assert.sameValue(Object.isEmpty([1, 2, 3]), false, "Small integers: Object.isEmpty([1, 2, 3])");
assert.sameValue(Object.isEmpty([0.5, NaN]), false, "Other Numbers: Object.isEmpty([0.5, NaN])");
