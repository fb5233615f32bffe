/*---
description: The global object has a key for each enumerable property, but for those with Symbol keys
features: [globalThis, Symbol]
only: size
---*/

// Assigned apart, so that the variable is already a key.
var count = 0;
count = Object.getOwnPropertyNames(globalThis).filter(function (key) {
  return Object.getOwnPropertyDescriptor(globalThis, key).enumerable;
}).length;
assert.sameValue(Object.METHOD(globalThis), count, "As the host set it up");

globalThis.added = 1;
assert.sameValue(Object.METHOD(globalThis), count + 1, "With a further property");

globalThis[Symbol()] = 1;
Object.defineProperty(globalThis, "added", { enumerable: false });
assert.sameValue(Object.METHOD(globalThis), count, "With a non-enumerable one and a Symbol");
