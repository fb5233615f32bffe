// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/array-maximum-length.js
/*---
esid: sec-object.size
description: A sparse array of the greatest length has only the keys that it holds
features: [Object.size]
---*/

var array = [];
array[4294967294] = 1;
assert.sameValue(Object.size(array), 1, "The greatest index: Object.size(array)");

delete array[4294967294];
assert.sameValue(Object.size(array), 0, "Only holes: Object.size(array)");
