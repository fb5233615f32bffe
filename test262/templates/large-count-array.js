/*---
description: An array with 2 ** 16 elements or holes is counted in full
flags: [noStrict]
---*/

// Exactly 2 ** 16, because a count of 16 bits or fewer then wraps to 0.
var total = 65536;
assert.sameValue(Object.METHOD(new Array(total)), RESULT(0), "Only holes");

var array = [];
for (var i = 0; i < total; i++) array[i] = i;
assert.sameValue(Object.METHOD(array), RESULT(total), "Small integers");
array[0] = 0.5;
assert.sameValue(Object.METHOD(array), RESULT(total), "Other Numbers");
array[0] = {};
assert.sameValue(Object.METHOD(array), RESULT(total), "Other values");
array.length = 2 * total;
assert.sameValue(Object.METHOD(array), RESULT(total), "With as many holes");
assert.sameValue(Object.METHOD(Object.freeze(array)), RESULT(total), "Frozen");
