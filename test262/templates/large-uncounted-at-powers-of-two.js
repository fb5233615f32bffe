/*---
description: A non-enumerable key is not counted, though it is the one at which the storage grows
flags: [noStrict]
---*/

for (var power = 4; power <= 256; power *= 2) {
  for (var count = power - 1; count <= power + 1; count++) {
    var obj = {};
    for (var i = 0; i < count; i++) obj["k" + i] = i;
    Object.defineProperty(obj, "hidden", { value: 1 });
    assert.sameValue(Object.METHOD(obj), RESULT(count), "After " + count + " keys");

    while (i--) delete obj["k" + i];
    assert.sameValue(Object.METHOD(obj), RESULT(0), "Once those " + count + " are deleted");
  }
}
