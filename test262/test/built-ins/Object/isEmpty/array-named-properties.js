// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/array-named-properties.js
/*---
esid: sec-object.isempty
description: The other enumerable properties of an array are counted
features: [Object.isEmpty]
---*/

var array = [];
array.a = true;
assert.sameValue(Object.isEmpty(array), false, "Without an element: Object.isEmpty(array)");

array.push(1, 2);
assert.sameValue(Object.isEmpty(array), false, "With two elements: Object.isEmpty(array)");

array.length = 0;
delete array.a;
assert.sameValue(Object.isEmpty(array), true, "Without any of them: Object.isEmpty(array)");
