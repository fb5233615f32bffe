// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/typedarray-detached.js
/*---
esid: sec-object.isempty
description: A typed array has no elements once its buffer is detached
includes: [detachArrayBuffer.js]
features: [Object.isEmpty, TypedArray]
---*/

var array = new Uint8Array(2000);
assert.sameValue(Object.isEmpty(array), false, "Before detaching");

$DETACHBUFFER(array.buffer);
assert.sameValue(Object.isEmpty(array), true, "After detaching");

array.a = 1;
assert.sameValue(Object.isEmpty(array), false, "With a named property");
