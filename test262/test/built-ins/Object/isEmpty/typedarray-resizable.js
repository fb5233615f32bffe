// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/typedarray-resizable.js
/*---
esid: sec-object.isempty
description: A typed array has its named properties, and the whole elements that fit in its resizable buffer
includes: [testTypedArray.js]
features: [Object.isEmpty, ArrayBuffer, BigInt, resizable-arraybuffer, TypedArray]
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
    assert.sameValue(
      Object.isEmpty(views[0]),
      row[1] === 0,
      name + "tracking its length: Object.isEmpty(views[0])"
    );
    assert.sameValue(
      Object.isEmpty(views[1]),
      row[2] === 0,
      name + "tracking from an offset: Object.isEmpty(views[1])"
    );
    assert.sameValue(
      Object.isEmpty(views[2]),
      row[3] === 0,
      name + "of fixed length: Object.isEmpty(views[2])"
    );
    assert.sameValue(
      Object.isEmpty(named),
      row[3] + 1 === 0,
      name + "with a named property: Object.isEmpty(named)"
    );
  });
});
