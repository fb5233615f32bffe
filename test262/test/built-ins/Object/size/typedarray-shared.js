// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/typedarray-shared.js
/*---
esid: sec-object.size
description: A typed array over shared memory has one key for each of its own elements
includes: [testTypedArray.js]
features: [Object.size, BigInt, SharedArrayBuffer, TypedArray]
---*/

typedArrayConstructors.concat(BigInt64Array, BigUint64Array).forEach(function (TA) {
  var width = TA.BYTES_PER_ELEMENT;
  var buffer = new SharedArrayBuffer(4 * width);
  assert.sameValue(
    Object.size(new TA(buffer)),
    4,
    TA.name + ", all of a buffer: Object.size(new TA(buffer))"
  );
  assert.sameValue(
    Object.size(new TA(buffer, width, 1)),
    1,
    TA.name + ", part of it: Object.size(new TA(buffer, width, 1))"
  );
  assert.sameValue(
    Object.size(new TA(buffer, width, 0)),
    0,
    TA.name + ", none of it: Object.size(new TA(buffer, width, 0))"
  );
});
