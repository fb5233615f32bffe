/*---
description: An object with more than 2 ** 16 named keys is counted in full
flags: [noStrict]
---*/

var obj = {};
var count = 0;

[0, 127, 128, 129, 255, 256, 257, 1020, 1024, 1025, 65536, 65537].forEach(function (target) {
  while (count < target) obj["k" + count++] = 1;
  assert.sameValue(Object.METHOD(obj), RESULT(count), count + " keys");
});
