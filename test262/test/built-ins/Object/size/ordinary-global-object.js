// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-global-object.js
/*---
esid: sec-object.size
description: The global object has a key for each enumerable property, but for those with Symbol keys
features: [Object.size, globalThis, Symbol]
---*/

// Assigned apart, so that the variable is already a key.
var count = 0;
count = Object.getOwnPropertyNames(globalThis).filter(function (key) {
  return Object.getOwnPropertyDescriptor(globalThis, key).enumerable;
}).length;
assert.sameValue(Object.size(globalThis), count, "As the host set it up: Object.size(globalThis)");

globalThis.added = 1;
assert.sameValue(
  Object.size(globalThis),
  count + 1,
  "With a further property: Object.size(globalThis)"
);

globalThis[Symbol()] = 1;
Object.defineProperty(globalThis, "added", { enumerable: false });
assert.sameValue(
  Object.size(globalThis),
  count,
  "With a non-enumerable one and a Symbol: Object.size(globalThis)"
);
