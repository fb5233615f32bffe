// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/repeated-large-array.js
/*---
esid: sec-object.isempty
description: A large array is counted anew after it loses its elements
features: [Object.isEmpty]
---*/

var array = [];
for (var i = 0; i < 2000; i++) array.push(i);
delete array[0];
assert.sameValue(Object.isEmpty(array), false, "With a hole at index 0");

array.length = 0;
assert.sameValue(Object.isEmpty(array), true, "Truncated");

array.length = 2000;
assert.sameValue(Object.isEmpty(array), true, "With its old length, and only holes");
