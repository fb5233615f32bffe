/*---
description: An object that is loosely equal to undefined is still an object
features: [IsHTMLDDA]
---*/

var obj = $262.IsHTMLDDA;
var count = Object.getOwnPropertyNames(obj).filter(function (key) {
  return Object.getOwnPropertyDescriptor(obj, key).enumerable;
}).length;

assert.sameValue(Object.METHOD(obj), RESULT(count), "The keys that the host gave it");
assert.sameValue(Object.METHOD([obj]), RESULT(1), "As the only element of an array");
