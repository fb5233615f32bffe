// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/typedarray-view.js
/*---
esid: sec-object.size
description: A typed array counts its own elements, not those of its buffer
includes: [testTypedArray.js]
features: [Object.size, ArrayBuffer, TypedArray]
---*/

typedArrayConstructors.forEach(function (TA) {
  var width = TA.BYTES_PER_ELEMENT;
  var buffer = new ArrayBuffer(4 * width);
  assert.sameValue(
    Object.size(new TA(buffer, width, 2)),
    2,
    TA.name + ", the middle: Object.size(new TA(buffer, width, 2))"
  );
  assert.sameValue(
    Object.size(new TA(buffer, 3 * width)),
    1,
    TA.name + ", the end: Object.size(new TA(buffer, 3 * width))"
  );
  assert.sameValue(
    Object.size(new TA(buffer, width, 0)),
    0,
    TA.name + ", none of it: Object.size(new TA(buffer, width, 0))"
  );
});
