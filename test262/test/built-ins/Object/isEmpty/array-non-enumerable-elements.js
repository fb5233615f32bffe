// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/array-non-enumerable-elements.js
/*---
esid: sec-object.isempty
description: A non-enumerable element of an array is not counted
features: [Object.isEmpty]
---*/

var array = [1];
Object.defineProperty(array, "0", { enumerable: false });
assert.sameValue(Object.isEmpty(array), true, "The only element: Object.isEmpty(array)");

array.push(2, 3);
assert.sameValue(Object.isEmpty(array), false, "The first of three: Object.isEmpty(array)");
