// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/typedarray-as-prototype.js
/*---
esid: sec-object.size
description: An object does not take on the elements of a typed array that it inherits from
features: [Object.size, TypedArray]
---*/

assert.sameValue(
  Object.size(Object.create(new Uint8Array(2))),
  0,
  "A typed array: Object.size(Object.create(new Uint8Array(2)))"
);
assert.sameValue(
  Object.size(Object.create(Uint8Array.prototype)),
  0,
  "Uint8Array.prototype: Object.size(Object.create(Uint8Array.prototype))"
);
