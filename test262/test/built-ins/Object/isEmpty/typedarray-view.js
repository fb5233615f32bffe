// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/typedarray-view.js
/*---
esid: sec-object.isempty
description: A typed array counts its own elements, not those of its buffer
features: [Object.isEmpty, ArrayBuffer, TypedArray]
---*/

var buffer = new ArrayBuffer(16);

assert.sameValue(Object.isEmpty(new Uint16Array(buffer, 4, 2)), false, "Part of a buffer");
assert.sameValue(Object.isEmpty(new Uint16Array(buffer, 4, 0)), true, "None of a buffer");
