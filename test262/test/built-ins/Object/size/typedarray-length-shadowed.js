// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/typedarray-length-shadowed.js
/*---
esid: sec-object.size
description: The length property of a typed array is not consulted
features: [Object.size, TypedArray]
---*/

var empty = Object.defineProperty(new Uint8Array(0), "length", { value: 5 });
var filled = Object.defineProperty(new Uint8Array(2), "length", { value: 0 });

assert.sameValue(Object.size(empty), 0, "No element, and an own length of 5: Object.size(empty)");
assert.sameValue(
  Object.size(filled),
  2,
  "Two elements, and an own length of 0: Object.size(filled)"
);
assert.sameValue(
  Object.size(Object.setPrototypeOf(new Uint8Array(2), null)),
  2,
  "No prototype: Object.size(Object.setPrototypeOf(new Uint8Array(2), null))"
);
