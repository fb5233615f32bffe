// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-count-typedarray.js
/*---
esid: sec-object.size
description: A typed array of 2 ** 16 elements is counted in full
flags: [noStrict]
features: [Object.size, TypedArray]
---*/

assert.sameValue(
  Object.size(new Uint8Array(65536)),
  65536,
  "Uint8Array: Object.size(new Uint8Array(65536))"
);
assert.sameValue(
  Object.size(new Float64Array(65536)),
  65536,
  "Float64Array: Object.size(new Float64Array(65536))"
);
assert.sameValue(
  Object.size(new Uint8Array(65536).subarray(65536)),
  0,
  "An empty view: Object.size(new Uint8Array(65536).subarray(65536))"
);
