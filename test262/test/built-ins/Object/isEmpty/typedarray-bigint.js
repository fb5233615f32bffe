// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/typedarray-bigint.js
/*---
esid: sec-object.isempty
description: A typed array of BigInts has one key for each element and each enumerable named property
features: [Object.isEmpty, BigInt, Symbol, TypedArray]
---*/

assert.sameValue(
  Object.isEmpty(new BigInt64Array(0)),
  true,
  "BigInt64Array of 0: Object.isEmpty(new BigInt64Array(0))"
);
assert.sameValue(
  Object.isEmpty(new BigUint64Array(3)),
  false,
  "BigUint64Array of 3: Object.isEmpty(new BigUint64Array(3))"
);

var array = new BigInt64Array(0);
array[Symbol()] = 1;
Object.defineProperty(array, "hidden", { value: 1 });
assert.sameValue(Object.isEmpty(array), true, "With uncounted properties: Object.isEmpty(array)");

array.a = 1;
assert.sameValue(Object.isEmpty(array), false, "With a named property: Object.isEmpty(array)");
