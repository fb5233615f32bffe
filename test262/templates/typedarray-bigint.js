/*---
description: A typed array of BigInts has one key for each element and each enumerable named property
features: [BigInt, Symbol, TypedArray]
---*/

assert.sameValue(Object.METHOD(new BigInt64Array(0)), RESULT(0), "BigInt64Array of 0");
assert.sameValue(Object.METHOD(new BigUint64Array(3)), RESULT(3), "BigUint64Array of 3");

var array = new BigInt64Array(0);
array[Symbol()] = 1;
Object.defineProperty(array, "hidden", { value: 1 });
assert.sameValue(Object.METHOD(array), RESULT(0), "With uncounted properties");

array.a = 1;
assert.sameValue(Object.METHOD(array), RESULT(1), "With a named property");
