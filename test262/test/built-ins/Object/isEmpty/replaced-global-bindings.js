// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/replaced-global-bindings.js
/*---
esid: sec-object.isempty
description: Replacing the global constructors has no effect
features: [Object.isEmpty]
---*/

var global = Function("return this")();
var method = Object.isEmpty;
var OriginalTypeError = TypeError;
var names = [
  "Object",
  "TypeError",
  "Array",
  "ArrayBuffer",
  "String",
  "Number",
  "Boolean",
  "Symbol",
  "Function",
  "Reflect",
  "Math",
  "Map",
  "Set",
  "WeakMap"
];
var originals = names.map(function (name) {
  return global[name];
});
var results, thrown;

names.forEach(function (name) {
  global[name] = function () {
    throw new Test262Error("The global " + name + " was used");
  };
});
try {
  results = [method({}), method({ a: 1 }), method("ab"), method(1), method(new Date(0))];
  method(null);
} catch (error) {
  thrown = error;
}
names.forEach(function (name, index) {
  global[name] = originals[index];
});

assert(results !== undefined, "The calls complete: " + thrown);
assert.sameValue(results[0], true, "An empty object");
assert.sameValue(results[1], false, "An object");
assert.sameValue(results[2], false, "A String");
assert.sameValue(results[3], true, "A Number");
assert.sameValue(results[4], true, "A Date");
assert(thrown instanceof OriginalTypeError, "null throws the original TypeError");
