// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-count-array.js
/*---
esid: sec-object.size
description: An array with 2 ** 16 elements or holes is counted in full
flags: [noStrict]
features: [Object.size]
---*/

// Exactly 2 ** 16, because a count of 16 bits or fewer then wraps to 0.
var total = 65536;
assert.sameValue(Object.size(new Array(total)), 0, "Only holes: Object.size(new Array(total))");

var array = [];
for (var i = 0; i < total; i++) array[i] = i;
assert.sameValue(Object.size(array), total, "Small integers: Object.size(array)");
array[0] = 0.5;
assert.sameValue(Object.size(array), total, "Other Numbers: Object.size(array)");
array[0] = {};
assert.sameValue(Object.size(array), total, "Other values: Object.size(array)");
array.length = 2 * total;
assert.sameValue(Object.size(array), total, "With as many holes: Object.size(array)");
assert.sameValue(
  Object.size(Object.freeze(array)),
  total,
  "Frozen: Object.size(Object.freeze(array))"
);
