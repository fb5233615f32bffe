// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/array-truncation-large-index.js
/*---
esid: sec-object.size
description: Setting the length of an array removes an element, however large its index
features: [Object.size]
---*/

// The indices are computed, so that nothing but the array refers to the key.
[10, 16, 30, 31, 32].forEach(function (exponent) {
  [-5, 5].forEach(function (offset) {
    var index = Math.pow(2, exponent) + offset;
    if (index > 4294967294) return;
    var name = "index 2 ** " + exponent + " + " + offset;

    var array = [];
    array[index] = 1;
    assert.sameValue(Object.size(array), 1, "With " + name + ": Object.size(array)");
    array.length = 0;
    assert.sameValue(Object.size(array), 0, "Emptied, from " + name + ": Object.size(array)");

    array[index] = 1;
    array.length = index + 1;
    assert.sameValue(Object.size(array), 1, "Cut just after " + name + ": Object.size(array)");
    array.length = index;
    assert.sameValue(Object.size(array), 0, "Cut at " + name + ": Object.size(array)");
  });
});
