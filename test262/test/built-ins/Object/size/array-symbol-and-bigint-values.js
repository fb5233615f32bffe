// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/array-symbol-and-bigint-values.js
/*---
esid: sec-object.size
description: A Symbol or BigInt is not taken for a hole
features: [Object.size, BigInt, Symbol]
---*/

[Symbol(), Symbol.for(""), BigInt(0), BigInt(-1)].forEach(function (value) {
  assert.sameValue(Object.size([value]), 1, String(value) + " alone: Object.size([value])");
  assert.sameValue(
    Object.size([, value]),
    1,
    String(value) + " after a hole: Object.size([, value])"
  );
  assert.sameValue(
    Object.size({ a: value }),
    1,
    String(value) + " in an object: Object.size({ a: value })"
  );
  var array = [value];
  delete array[0];
  assert.sameValue(Object.size(array), 0, String(value) + " deleted: Object.size(array)");
});
