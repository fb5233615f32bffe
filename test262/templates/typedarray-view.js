/*---
description: A typed array counts its own elements, not those of its buffer
includes: [testTypedArray.js]
features: [ArrayBuffer, TypedArray]
---*/

typedArrayConstructors.forEach(function (TA) {
  var width = TA.BYTES_PER_ELEMENT;
  var buffer = new ArrayBuffer(4 * width);
  assert.sameValue(Object.METHOD(new TA(buffer, width, 2)), RESULT(2), TA.name + ", the middle");
  assert.sameValue(Object.METHOD(new TA(buffer, 3 * width)), RESULT(1), TA.name + ", the end");
  assert.sameValue(Object.METHOD(new TA(buffer, width, 0)), RESULT(0), TA.name + ", none of it");
});
