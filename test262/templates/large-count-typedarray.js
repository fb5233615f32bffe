/*---
description: A typed array of 2 ** 16 elements is counted in full
flags: [noStrict]
features: [TypedArray]
---*/

assert.sameValue(Object.METHOD(new Uint8Array(65536)), RESULT(65536), "Uint8Array");
assert.sameValue(Object.METHOD(new Float64Array(65536)), RESULT(65536), "Float64Array");
assert.sameValue(Object.METHOD(new Uint8Array(65536).subarray(65536)), RESULT(0), "An empty view");
