// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/array-dense.js
/*---
esid: sec-object.size
description: An array has one key for each element, and none for its length
features: [Object.size]
---*/

assert.sameValue(Object.size([]), 0, "No element: Object.size([])");
assert.sameValue(Object.size([undefined]), 1, "An undefined element: Object.size([undefined])");
assert.sameValue(Object.size([1, 2, 3]), 3, "Small integers: Object.size([1, 2, 3])");
assert.sameValue(Object.size([0.5, NaN]), 2, "Other Numbers: Object.size([0.5, NaN])");
