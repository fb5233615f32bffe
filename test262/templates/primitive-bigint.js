/*---
description: A BigInt has no keys
features: [BigInt]
---*/

assert.sameValue(Object.METHOD(0n), RESULT(0));
assert.sameValue(Object.METHOD(1n), RESULT(0));
assert.sameValue(Object.METHOD(-18446744073709551616n), RESULT(0), "A BigInt beyond 64 bits");
