// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/typedarray-growable.js
/*---
esid: sec-object.size
description: A typed array has the whole elements that fit in its growable shared buffer
includes: [testTypedArray.js]
features: [Object.size, BigInt, resizable-arraybuffer, SharedArrayBuffer, TypedArray]
---*/

typedArrayConstructors.concat(BigInt64Array, BigUint64Array).forEach(function (TA) {
  var width = TA.BYTES_PER_ELEMENT;
  var buffer = new SharedArrayBuffer(0, { maxByteLength: 8 * width });
  var tracking = new TA(buffer);
  var empty = new TA(buffer, 0, 0);
  buffer.grow(width - 1);
  assert.sameValue(
    Object.size(tracking),
    0,
    TA.name + " over part of an element: Object.size(tracking)"
  );

  buffer.grow(width);
  var offset = new TA(buffer, width);
  var fixed = new TA(buffer, 0, 1);
  [0, 1, 3].forEach(function (added) {
    buffer.grow((added + 2) * width - 1);
    var name = TA.name + " over " + buffer.byteLength + " bytes, ";
    assert.sameValue(
      Object.size(tracking),
      added + 1,
      name + "tracking its length: Object.size(tracking)"
    );
    assert.sameValue(
      Object.size(offset),
      added,
      name + "tracking from an offset: Object.size(offset)"
    );
    assert.sameValue(Object.size(fixed), 1, name + "of length 1: Object.size(fixed)");
    assert.sameValue(Object.size(empty), 0, name + "of length 0: Object.size(empty)");
  });
});
