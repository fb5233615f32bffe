/*---
description: Replacing the global constructors has no effect
---*/

var global = Function("return this")();
var method = Object.METHOD;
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
assert.sameValue(results[0], RESULT(0), "An empty object");
assert.sameValue(results[1], RESULT(1), "An object");
assert.sameValue(results[2], RESULT(2), "A String");
assert.sameValue(results[3], RESULT(0), "A Number");
assert.sameValue(results[4], RESULT(0), "A Date");
assert(thrown instanceof OriginalTypeError, "null throws the original TypeError");
