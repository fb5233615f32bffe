/*---
description: 2 ** 16 named keys of an array are counted in full, and not once inherited or deleted
flags: [noStrict]
---*/

var array = [];
assert.sameValue(Object.METHOD(array), RESULT(0), "As created");
for (var i = 0; i < 65536; i++) array["k" + i] = i;
assert.sameValue(Object.METHOD(array), RESULT(65536), "Added");
assert.sameValue(Object.METHOD(Object.create(array)), RESULT(0), "Inherited");
while (i-- > 0) delete array["k" + i];
assert.sameValue(Object.METHOD(array), RESULT(0), "Deleted");
