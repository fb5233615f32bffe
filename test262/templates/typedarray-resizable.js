/*---
description: A typed array has its named properties, and the whole elements that fit in its resizable buffer
includes: [testTypedArray.js]
features: [ArrayBuffer, BigInt, resizable-arraybuffer, TypedArray]
---*/

// Each row has a buffer's length in elements, and then the count of each of the three views.
var rows = [
  [3, 3, 2, 2],
  [5, 5, 4, 2],
  [2.5, 2, 1, 0],
  [1.5, 1, 0, 0],
  [1, 1, 0, 0],
  [0.5, 0, 0, 0],
  [0, 0, 0, 0],
  [3, 3, 2, 2]
];

typedArrayConstructors.concat(BigInt64Array, BigUint64Array).forEach(function (TA) {
  var width = TA.BYTES_PER_ELEMENT;
  var buffer = new ArrayBuffer(3 * width, { maxByteLength: 8 * width });
  var views = [new TA(buffer), new TA(buffer, width), new TA(buffer, width, 2)];
  var named = new TA(buffer, width, 2);
  named.a = 1;

  rows.forEach(function (row) {
    buffer.resize(Math.floor(row[0] * width));
    var name = TA.name + " over " + buffer.byteLength + " bytes, ";
    assert.sameValue(Object.METHOD(views[0]), RESULT(row[1]), name + "tracking its length");
    assert.sameValue(Object.METHOD(views[1]), RESULT(row[2]), name + "tracking from an offset");
    assert.sameValue(Object.METHOD(views[2]), RESULT(row[3]), name + "of fixed length");
    assert.sameValue(Object.METHOD(named), RESULT(row[3] + 1), name + "with a named property");
  });
});
