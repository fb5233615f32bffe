/*---
description: A typed array over shared memory has one key for each of its own elements
includes: [testTypedArray.js]
features: [BigInt, SharedArrayBuffer, TypedArray]
---*/

typedArrayConstructors.concat(BigInt64Array, BigUint64Array).forEach(function (TA) {
  var width = TA.BYTES_PER_ELEMENT;
  var buffer = new SharedArrayBuffer(4 * width);
  assert.sameValue(Object.METHOD(new TA(buffer)), RESULT(4), TA.name + ", all of a buffer");
  assert.sameValue(Object.METHOD(new TA(buffer, width, 1)), RESULT(1), TA.name + ", part of it");
  assert.sameValue(Object.METHOD(new TA(buffer, width, 0)), RESULT(0), TA.name + ", none of it");
});
