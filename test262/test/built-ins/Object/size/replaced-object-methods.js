// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/replaced-object-methods.js
/*---
esid: sec-object.size
description: Replacing the reflection methods of Object and Object.prototype has no effect
features: [Object.size]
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

assert.sameValue(Object.size({}), 0, "An empty object: Object.size({})");
assert.sameValue(Object.size({ a: 1, b: 2 }), 2, "An object: Object.size({ a: 1, b: 2 })");
