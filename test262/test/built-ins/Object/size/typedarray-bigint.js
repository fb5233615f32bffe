// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/typedarray-bigint.js
/*---
esid: sec-object.size
description: A typed array of BigInts has one key for each element and each enumerable named property
features: [Object.size, BigInt, Symbol, TypedArray]
---*/

assert.sameValue(
  Object.size(new BigInt64Array(0)),
  0,
  "BigInt64Array of 0: Object.size(new BigInt64Array(0))"
);
assert.sameValue(
  Object.size(new BigUint64Array(3)),
  3,
  "BigUint64Array of 3: Object.size(new BigUint64Array(3))"
);

var array = new BigInt64Array(0);
array[Symbol()] = 1;
Object.defineProperty(array, "hidden", { value: 1 });
assert.sameValue(Object.size(array), 0, "With uncounted properties: Object.size(array)");

array.a = 1;
assert.sameValue(Object.size(array), 1, "With a named property: Object.size(array)");
