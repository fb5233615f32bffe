/*---
description: Writing to a numeric key that is not that of an element gives a typed array no key
features: [TypedArray]
---*/

["2", "-1", "-0", "0.5", "4294967295"].forEach(function (key) {
  [0, 2].forEach(function (length) {
    var array = new Uint8Array(length);
    array[key] = 1;
    assert.sameValue(Object.METHOD(array), RESULT(length), key + " with " + length + " elements");
  });
});
