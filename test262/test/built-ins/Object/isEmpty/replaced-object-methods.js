// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/replaced-object-methods.js
/*---
esid: sec-object.isempty
description: Replacing the reflection methods of Object and Object.prototype has no effect
features: [Object.isEmpty]
---*/

var names = [
  "keys",
  "values",
  "entries",
  "getOwnPropertyNames",
  "getOwnPropertyDescriptor",
  "getOwnPropertyDescriptors",
  "getPrototypeOf",
  "hasOwn",
  "assign"
];

function replacement() {
  throw new Test262Error("A replaced method was called");
}

names.forEach(function (name) {
  Object[name] = replacement;
});
Object.prototype.hasOwnProperty = Object.prototype.propertyIsEnumerable = replacement;

assert.sameValue(Object.isEmpty({}), true, "An empty object: Object.isEmpty({})");
assert.sameValue(
  Object.isEmpty({ a: 1, b: 2 }),
  false,
  "An object: Object.isEmpty({ a: 1, b: 2 })"
);
