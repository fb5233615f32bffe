// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/typedarray-growable.js
/*---
esid: sec-object.isempty
description: A typed array has the whole elements that fit in its growable shared buffer
includes: [testTypedArray.js]
features: [Object.isEmpty, BigInt, resizable-arraybuffer, SharedArrayBuffer, TypedArray]
---*/

typedArrayConstructors.concat(BigInt64Array, BigUint64Array).forEach(function (TA) {
  var width = TA.BYTES_PER_ELEMENT;
  var buffer = new SharedArrayBuffer(0, { maxByteLength: 8 * width });
  var tracking = new TA(buffer);
  var empty = new TA(buffer, 0, 0);
  buffer.grow(width - 1);
  assert.sameValue(
    Object.isEmpty(tracking),
    true,
    TA.name + " over part of an element: Object.isEmpty(tracking)"
  );

  buffer.grow(width);
  var offset = new TA(buffer, width);
  var fixed = new TA(buffer, 0, 1);
  [0, 1, 3].forEach(function (added) {
    buffer.grow((added + 2) * width - 1);
    var name = TA.name + " over " + buffer.byteLength + " bytes, ";
    assert.sameValue(
      Object.isEmpty(tracking),
      added + 1 === 0,
      name + "tracking its length: Object.isEmpty(tracking)"
    );
    assert.sameValue(
      Object.isEmpty(offset),
      added === 0,
      name + "tracking from an offset: Object.isEmpty(offset)"
    );
    assert.sameValue(Object.isEmpty(fixed), false, name + "of length 1: Object.isEmpty(fixed)");
    assert.sameValue(Object.isEmpty(empty), true, name + "of length 0: Object.isEmpty(empty)");
  });
});
