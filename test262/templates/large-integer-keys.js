/*---
description: Thousands of integer keys are counted, dense or scattered
flags: [noStrict]
---*/

var array = [];
var scattered = {};
for (var i = 0; i < 5000; i++) {
  array[i] = scattered[i * 9973 + 1] = i;
}

assert.sameValue(Object.METHOD(scattered), RESULT(5000), "Scattered over an object");
assert.sameValue(Object.METHOD(array), RESULT(5000), "A dense array");

delete array[1234];
array.a = array.b = 1;
assert.sameValue(Object.METHOD(array), RESULT(5001), "With one hole and two named properties");

for (i = 1; i < 5000; i++) delete scattered[i * 9973 + 1];
assert.sameValue(Object.METHOD(scattered), RESULT(1), "One left of those scattered");

delete scattered[1];
assert.sameValue(Object.METHOD(scattered), RESULT(0), "None left");
