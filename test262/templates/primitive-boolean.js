/*---
description: A Boolean has no keys
---*/

assert.sameValue(Object.METHOD(true), RESULT(0));
assert.sameValue(Object.METHOD(false), RESULT(0));
