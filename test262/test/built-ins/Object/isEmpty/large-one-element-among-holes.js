// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-one-element-among-holes.js
/*---
esid: sec-object.isempty
description: The only element of a long array is counted, at any index and whether or not the array is frozen
flags: [noStrict]
features: [Object.isEmpty]
---*/

function check(length, index) {
  [1, 0.5, "x"].forEach(function (value) {
    var array = new Array(length);
    array[index] = value;
    var name = value + " at " + index + " of " + length;
    assert.sameValue(Object.isEmpty(array), false, name + ": Object.isEmpty(array)");
    assert.sameValue(
      Object.isEmpty(Object.freeze(array)),
      false,
      name + ", frozen: Object.isEmpty(Object.freeze(array))"
    );
  });
}

assert.sameValue(
  Object.isEmpty(new Array(5003)),
  true,
  "Only holes: Object.isEmpty(new Array(5003))"
);

// A search may take the elements in blocks, or start from either end.
for (var i = 0; i < 66; i++) {
  check(5003, i);
  check(5003, 2015 + i);
  check(5003, 5002 - i);
}
check(200000, 99999);
check(200000, 199999);
