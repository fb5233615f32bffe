/*---
description: The other enumerable properties of an array are counted
---*/

var array = [];
array.a = true;
assert.sameValue(Object.METHOD(array), RESULT(1), "Without an element");

array.push(1, 2);
assert.sameValue(Object.METHOD(array), RESULT(3), "With two elements");

array.length = 0;
delete array.a;
assert.sameValue(Object.METHOD(array), RESULT(0), "Without any of them");
