// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/array-named-properties.js
/*---
esid: sec-object.size
description: The other enumerable properties of an array are counted
features: [Object.size]
---*/

var array = [];
array.a = true;
assert.sameValue(Object.size(array), 1, "Without an element: Object.size(array)");

array.push(1, 2);
assert.sameValue(Object.size(array), 3, "With two elements: Object.size(array)");

array.length = 0;
delete array.a;
assert.sameValue(Object.size(array), 0, "Without any of them: Object.size(array)");
