/*---
description: A key is judged like any other when a built-in property has the same name
---*/

var names = Object.getOwnPropertyNames(Object.prototype).concat([
  "__proto__",
  "prototype",
  "name",
  "callee",
  "message",
  "stack",
  "keys",
  "then",
  "toJSON",
  "METHOD",
  "__count__",
  "__esModule"
]);

names.forEach(function (name) {
  var obj = Object.defineProperty({}, name, { value: 0, writable: true, enumerable: true });
  var hidden = Object.defineProperty({}, name, { value: 1 });
  assert.sameValue(Object.METHOD(obj), RESULT(1), "The key " + name);
  assert.sameValue(Object.METHOD(hidden), RESULT(0), "The non-enumerable key " + name);
});
