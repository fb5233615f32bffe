// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/typedarray-view.js
/*---
esid: sec-object.isempty
description: A typed array counts its own elements, not those of its buffer
includes: [testTypedArray.js]
features: [Object.isEmpty, ArrayBuffer, TypedArray]
---*/

typedArrayConstructors.forEach(function (TA) {
  var width = TA.BYTES_PER_ELEMENT;
  var buffer = new ArrayBuffer(4 * width);
  assert.sameValue(
    Object.isEmpty(new TA(buffer, width, 2)),
    false,
    TA.name + ", the middle: Object.isEmpty(new TA(buffer, width, 2))"
  );
  assert.sameValue(
    Object.isEmpty(new TA(buffer, 3 * width)),
    false,
    TA.name + ", the end: Object.isEmpty(new TA(buffer, 3 * width))"
  );
  assert.sameValue(
    Object.isEmpty(new TA(buffer, width, 0)),
    true,
    TA.name + ", none of it: Object.isEmpty(new TA(buffer, width, 0))"
  );
});
