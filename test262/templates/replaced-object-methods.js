/*---
description: Replacing the reflection methods of Object and Object.prototype has no effect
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

assert.sameValue(Object.METHOD({}), RESULT(0), "An empty object");
assert.sameValue(Object.METHOD({ a: 1, b: 2 }), RESULT(2), "An object");
