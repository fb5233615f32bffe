// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/array-hole-like-bit-patterns.js
/*---
esid: sec-object.isempty
description: No Number is taken for a hole in an array or a typed array, whatever its bits are
features: [Object.isEmpty, TypedArray]
---*/

// Zero, and bits that could mark a hole: quiet and signalling NaNs of each sign, and a denormal.
var words = [0, 0x7ff80000, 0x7ff7ffff, 0x7fffffff, 0xfff7ffff, 0xfff80002, 0xffffffff, 0x80000002];

words.forEach(function (word) {
  var bits = new Uint32Array([word, word]);
  var floats = new Float64Array(bits.buffer);
  var holey = [, 0.5];
  holey[1] = floats[0];

  var name = word.toString(16) + " in ";
  assert.sameValue(
    Object.isEmpty([floats[0]]),
    false,
    name + "an array: Object.isEmpty([floats[0]])"
  );
  assert.sameValue(
    Object.isEmpty(holey),
    false,
    name + "an array with a hole: Object.isEmpty(holey)"
  );
  delete holey[1];
  assert.sameValue(
    Object.isEmpty(holey),
    true,
    name + "an element that was deleted: Object.isEmpty(holey)"
  );
  assert.sameValue(Object.isEmpty(floats), false, name + "a Float64Array: Object.isEmpty(floats)");
  assert.sameValue(
    Object.isEmpty(new Float32Array(floats)),
    false,
    name + "a Float32Array: Object.isEmpty(new Float32Array(floats))"
  );
  assert.sameValue(
    Object.isEmpty(new Int32Array([word])),
    false,
    name + "an Int32Array: Object.isEmpty(new Int32Array([word]))"
  );
});
