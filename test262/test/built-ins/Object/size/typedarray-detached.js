// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/typedarray-detached.js
/*---
esid: sec-object.size
description: A typed array loses its elements, but not its named properties, when its buffer is detached
includes: [detachArrayBuffer.js, testTypedArray.js]
features: [Object.size, ArrayBuffer, TypedArray]
---*/

function check(array, count, name) {
  assert.sameValue(Object.size(array), count, name + " before detaching: Object.size(array)");
  $DETACHBUFFER(array.buffer);
  assert.sameValue(Object.size(array), 0, name + " after detaching: Object.size(array)");
  array.a = 1;
  assert.sameValue(Object.size(array), 1, name + " with a named property: Object.size(array)");
}

check(new Uint8Array(2000), 2000, "A long array");

typedArrayConstructors.forEach(function (TA) {
  var width = TA.BYTES_PER_ELEMENT;
  // An engine without resizable buffers ignores the option.
  [undefined, { maxByteLength: 64 }].forEach(function (options) {
    var name = TA.name + (options ? " over a resizable buffer" : "");
    check(new TA(new ArrayBuffer(3 * width, options)), 3, name);
    check(new TA(new ArrayBuffer(3 * width, options), width), 2, name + " from an offset");
    check(new TA(new ArrayBuffer(3 * width, options), width, 1), 1, name + " of fixed length");
  });
});
