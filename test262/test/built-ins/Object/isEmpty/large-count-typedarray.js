// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-count-typedarray.js
/*---
esid: sec-object.isempty
description: A typed array of 2 ** 16 elements is counted in full
flags: [noStrict]
features: [Object.isEmpty, TypedArray]
---*/

assert.sameValue(
  Object.isEmpty(new Uint8Array(65536)),
  false,
  "Uint8Array: Object.isEmpty(new Uint8Array(65536))"
);
assert.sameValue(
  Object.isEmpty(new Float64Array(65536)),
  false,
  "Float64Array: Object.isEmpty(new Float64Array(65536))"
);
assert.sameValue(
  Object.isEmpty(new Uint8Array(65536).subarray(65536)),
  true,
  "An empty view: Object.isEmpty(new Uint8Array(65536).subarray(65536))"
);
