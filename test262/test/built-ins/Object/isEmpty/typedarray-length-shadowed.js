// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/typedarray-length-shadowed.js
/*---
esid: sec-object.isempty
description: The length property of a typed array is not consulted
features: [Object.isEmpty, TypedArray]
---*/

var empty = Object.defineProperty(new Uint8Array(0), "length", { value: 5 });
var filled = Object.defineProperty(new Uint8Array(2), "length", { value: 0 });

assert.sameValue(
  Object.isEmpty(empty),
  true,
  "No element, and an own length of 5: Object.isEmpty(empty)"
);
assert.sameValue(
  Object.isEmpty(filled),
  false,
  "Two elements, and an own length of 0: Object.isEmpty(filled)"
);
assert.sameValue(
  Object.isEmpty(Object.setPrototypeOf(new Uint8Array(2), null)),
  false,
  "No prototype: Object.isEmpty(Object.setPrototypeOf(new Uint8Array(2), null))"
);
