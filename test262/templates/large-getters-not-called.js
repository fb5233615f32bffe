/*---
description: In a large object, getters are still not called
flags: [noStrict]
---*/

var calls = 0;
var descriptor = {
  get: function () {
    calls++;
  },
  enumerable: true,
  configurable: true
};
var obj = {};
for (var i = 0; i < 2000; i++) Object.defineProperty(obj, "k" + i, descriptor);

assert.sameValue(Object.METHOD(obj), RESULT(2000), "The first call");
assert.sameValue(Object.METHOD(obj), RESULT(2000), "The second call");

for (i = 0; i < 2000; i++) Object.defineProperty(obj, "k" + i, { enumerable: false });
assert.sameValue(Object.METHOD(obj), RESULT(0), "Once they are non-enumerable");
assert.sameValue(calls, 0, "Getters that Object.METHOD(obj) called");
