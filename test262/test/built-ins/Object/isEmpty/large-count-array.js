// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-count-array.js
/*---
esid: sec-object.isempty
description: An array with 2 ** 16 elements or holes is counted in full
flags: [noStrict]
features: [Object.isEmpty]
---*/

// Exactly 2 ** 16, because a count of 16 bits or fewer then wraps to 0.
var total = 65536;
assert.sameValue(
  Object.isEmpty(new Array(total)),
  true,
  "Only holes: Object.isEmpty(new Array(total))"
);

var array = [];
for (var i = 0; i < total; i++) array[i] = i;
assert.sameValue(Object.isEmpty(array), total === 0, "Small integers: Object.isEmpty(array)");
array[0] = 0.5;
assert.sameValue(Object.isEmpty(array), total === 0, "Other Numbers: Object.isEmpty(array)");
array[0] = {};
assert.sameValue(Object.isEmpty(array), total === 0, "Other values: Object.isEmpty(array)");
array.length = 2 * total;
assert.sameValue(Object.isEmpty(array), total === 0, "With as many holes: Object.isEmpty(array)");
assert.sameValue(
  Object.isEmpty(Object.freeze(array)),
  total === 0,
  "Frozen: Object.isEmpty(Object.freeze(array))"
);
