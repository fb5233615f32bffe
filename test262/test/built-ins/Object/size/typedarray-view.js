// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/typedarray-view.js
/*---
esid: sec-object.size
description: A typed array counts its own elements, not those of its buffer
features: [Object.size, ArrayBuffer, TypedArray]
---*/

var buffer = new ArrayBuffer(16);

assert.sameValue(Object.size(new Uint16Array(buffer, 4, 2)), 2, "Part of a buffer");
assert.sameValue(Object.size(new Uint16Array(buffer, 4, 0)), 0, "None of a buffer");
