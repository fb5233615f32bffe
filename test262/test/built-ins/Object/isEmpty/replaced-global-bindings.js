// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/replaced-global-bindings.js
/*---
esid: sec-object.isempty
description: Replacing the global constructors has no effect
features: [Object.isEmpty]
---*/

var global = Function("return this")();
var method = Object.isEmpty.bind(Object);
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
var inputs = ["ab", 1, new Date(0), null];
var sources = ['"ab"', "1", "new Date(0)", "null"];

// A result, or the constructor of an exception.
function outcomeOf(input) {
  try {
    return method(input);
  } catch (error) {
    if (error instanceof Test262Error) throw error;
    return error.constructor;
  }
}

var ofEmpty, ofFilled;
var outcomes = [];
names.forEach(function (name) {
  global[name] = function () {
    throw new Test262Error("The global " + name + " was used");
  };
});
try {
  ofEmpty = method({});
  ofFilled = method({ a: 1 });
  for (var i = 0; i < inputs.length; i++) outcomes[i] = outcomeOf(inputs[i]);
} finally {
  names.forEach(function (name, index) {
    global[name] = originals[index];
  });
}

assert.sameValue(ofEmpty, true, "Object.isEmpty({})");
assert.sameValue(ofFilled, false, "Object.isEmpty({ a: 1 })");
inputs.forEach(function (input, index) {
  var message =
    "Compared with a call after they are restored: Object.isEmpty(" + sources[index] + ")";
  assert.sameValue(outcomes[index], outcomeOf(input), message);
});
