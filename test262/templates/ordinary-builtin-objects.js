/*---
description: The standard properties of built-in objects are not counted
---*/

assert.sameValue(Object.METHOD(Math), RESULT(0));
assert.sameValue(Object.METHOD(JSON), RESULT(0));
assert.sameValue(Object.METHOD(Date), RESULT(0));
assert.sameValue(Object.METHOD(Object.prototype), RESULT(0));
assert.sameValue(Object.METHOD(Array.prototype), RESULT(0));
assert.sameValue(Object.METHOD(String.prototype), RESULT(0));
