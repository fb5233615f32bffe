// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/array-holes.js
/*---
esid: sec-object.isempty
description: The holes of an array are not counted
features: [Object.isEmpty]
---*/

assert.sameValue(Object.isEmpty([1, , 3]), false, "A hole in the middle: Object.isEmpty([1, , 3])");
assert.sameValue(Object.isEmpty([, 1]), false, "A hole at index 0: Object.isEmpty([, 1])");
assert.sameValue(
  Object.isEmpty([0.5, , NaN]),
  false,
  "A hole among Numbers: Object.isEmpty([0.5, , NaN])"
);
assert.sameValue(Object.isEmpty(new Array(3)), true, "Only holes: Object.isEmpty(new Array(3))");
