// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/typedarray-shared.js
/*---
esid: sec-object.isempty
description: A typed array over shared memory has one key for each of its own elements
includes: [testTypedArray.js]
features: [Object.isEmpty, BigInt, SharedArrayBuffer, TypedArray]
---*/

typedArrayConstructors.concat(BigInt64Array, BigUint64Array).forEach(function (TA) {
  var width = TA.BYTES_PER_ELEMENT;
  var buffer = new SharedArrayBuffer(4 * width);
  assert.sameValue(
    Object.isEmpty(new TA(buffer)),
    false,
    TA.name + ", all of a buffer: Object.isEmpty(new TA(buffer))"
  );
  assert.sameValue(
    Object.isEmpty(new TA(buffer, width, 1)),
    false,
    TA.name + ", part of it: Object.isEmpty(new TA(buffer, width, 1))"
  );
  assert.sameValue(
    Object.isEmpty(new TA(buffer, width, 0)),
    true,
    TA.name + ", none of it: Object.isEmpty(new TA(buffer, width, 0))"
  );
});
