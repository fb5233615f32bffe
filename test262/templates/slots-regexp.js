/*---
description: The lastIndex of a regular expression is not counted
---*/

var regexp = /a/g;
assert.sameValue(Object.METHOD(regexp), RESULT(0), "As created");
regexp.exec("a");
assert.sameValue(Object.METHOD(regexp), RESULT(0), "After a match");
regexp.a = 1;
assert.sameValue(Object.METHOD(regexp), RESULT(1), "With a property");
