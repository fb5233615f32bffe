// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/array-symbol-and-bigint-values.js
/*---
esid: sec-object.isempty
description: A Symbol or BigInt is not taken for a hole
features: [Object.isEmpty, BigInt, Symbol]
---*/

[Symbol(), Symbol.for(""), BigInt(0), BigInt(-1)].forEach(function (value) {
  assert.sameValue(
    Object.isEmpty([value]),
    false,
    String(value) + " alone: Object.isEmpty([value])"
  );
  assert.sameValue(
    Object.isEmpty([, value]),
    false,
    String(value) + " after a hole: Object.isEmpty([, value])"
  );
  assert.sameValue(
    Object.isEmpty({ a: value }),
    false,
    String(value) + " in an object: Object.isEmpty({ a: value })"
  );
  var array = [value];
  delete array[0];
  assert.sameValue(Object.isEmpty(array), true, String(value) + " deleted: Object.isEmpty(array)");
});
