/*---
description: A typed array has the whole elements that fit in its growable shared buffer
includes: [testTypedArray.js]
features: [BigInt, resizable-arraybuffer, SharedArrayBuffer, TypedArray]
---*/

typedArrayConstructors.concat(BigInt64Array, BigUint64Array).forEach(function (TA) {
  var width = TA.BYTES_PER_ELEMENT;
  var buffer = new SharedArrayBuffer(0, { maxByteLength: 8 * width });
  var tracking = new TA(buffer);
  var empty = new TA(buffer, 0, 0);
  buffer.grow(width - 1);
  assert.sameValue(Object.METHOD(tracking), RESULT(0), TA.name + " over part of an element");

  buffer.grow(width);
  var offset = new TA(buffer, width);
  var fixed = new TA(buffer, 0, 1);
  [0, 1, 3].forEach(function (added) {
    buffer.grow((added + 2) * width - 1);
    var name = TA.name + " over " + buffer.byteLength + " bytes, ";
    assert.sameValue(Object.METHOD(tracking), RESULT(added + 1), name + "tracking its length");
    assert.sameValue(Object.METHOD(offset), RESULT(added), name + "tracking from an offset");
    assert.sameValue(Object.METHOD(fixed), RESULT(1), name + "of length 1");
    assert.sameValue(Object.METHOD(empty), RESULT(0), name + "of length 0");
  });
});
