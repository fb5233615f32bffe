/*---
description: 2 ** 16 accessor properties are counted in full, and a change to one is seen
flags: [noStrict]
---*/

var descriptor = { get: function () {}, enumerable: true, configurable: true };
var obj = Object.create(null);
assert.sameValue(Object.METHOD(obj), RESULT(0), "None yet");

for (var i = 0; i < 65536; i++) Object.defineProperty(obj, "k" + i, descriptor);
assert.sameValue(Object.METHOD(obj), RESULT(65536), "All of them");
Object.defineProperty(obj, "k1", { enumerable: false });
assert.sameValue(Object.METHOD(obj), RESULT(65535), "After one is made non-enumerable");
Object.defineProperty(obj, "k1", { enumerable: true });
assert.sameValue(Object.METHOD(obj), RESULT(65536), "After it is made enumerable again");
delete obj.k1;
assert.sameValue(Object.METHOD(obj), RESULT(65535), "After it is deleted");
