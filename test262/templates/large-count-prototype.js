/*---
description: An object with 2 ** 16 keys is counted in full after it has served as a prototype
only: size
flags: [noStrict]
---*/

var obj = {};
for (var i = 0; i < 65536; i++) obj["k" + i] = i;

// An engine may change how it stores an object once its properties are often inherited.
var child = Object.create(obj);
function read() {
  return child.k1;
}
for (i = 0; i < 100; i++) read();

assert.sameValue(Object.METHOD(obj), RESULT(65536), "First call");
assert.sameValue(Object.METHOD(obj), RESULT(65536), "Second call");
