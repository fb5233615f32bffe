// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/typedarray-as-prototype.js
/*---
esid: sec-object.isempty
description: An object does not take on the elements of a typed array that it inherits from
features: [Object.isEmpty, TypedArray]
---*/

assert.sameValue(
  Object.isEmpty(Object.create(new Uint8Array(2))),
  true,
  "A typed array: Object.isEmpty(Object.create(new Uint8Array(2)))"
);
assert.sameValue(
  Object.isEmpty(Object.create(Uint8Array.prototype)),
  true,
  "Uint8Array.prototype: Object.isEmpty(Object.create(Uint8Array.prototype))"
);
