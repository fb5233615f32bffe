/*---
description: No Number is taken for a hole in an array or a typed array, whatever its bits are
features: [TypedArray]
---*/

// Zero, and bits that could mark a hole: quiet and signalling NaNs of each sign, and a denormal.
var words = [0, 0x7ff80000, 0x7ff7ffff, 0x7fffffff, 0xfff7ffff, 0xfff80002, 0xffffffff, 0x80000002];

words.forEach(function (word) {
  var bits = new Uint32Array([word, word]);
  var floats = new Float64Array(bits.buffer);
  var holey = [, 0.5];
  holey[1] = floats[0];

  var name = word.toString(16) + " in ";
  assert.sameValue(Object.METHOD([floats[0]]), RESULT(1), name + "an array");
  assert.sameValue(Object.METHOD(holey), RESULT(1), name + "an array with a hole");
  delete holey[1];
  assert.sameValue(Object.METHOD(holey), RESULT(0), name + "an element that was deleted");
  assert.sameValue(Object.METHOD(floats), RESULT(1), name + "a Float64Array");
  assert.sameValue(Object.METHOD(new Float32Array(floats)), RESULT(1), name + "a Float32Array");
  assert.sameValue(Object.METHOD(new Int32Array([word])), RESULT(1), name + "an Int32Array");
});
