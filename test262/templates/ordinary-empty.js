/*---
description: An object without own properties has no keys
---*/

assert.sameValue(Object.METHOD({}), RESULT(0), "An object literal");
assert.sameValue(Object.METHOD(new Object()), RESULT(0));
