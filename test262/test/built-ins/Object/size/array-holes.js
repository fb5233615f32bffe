// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/array-holes.js
/*---
esid: sec-object.size
description: The holes of an array are not counted
features: [Object.size]
---*/

assert.sameValue(Object.size([1, , 3]), 2, "A hole in the middle: Object.size([1, , 3])");
assert.sameValue(Object.size([, 1]), 1, "A hole at index 0: Object.size([, 1])");
assert.sameValue(Object.size([0.5, , NaN]), 2, "A hole among Numbers: Object.size([0.5, , NaN])");
assert.sameValue(Object.size(new Array(3)), 0, "Only holes: Object.size(new Array(3))");
