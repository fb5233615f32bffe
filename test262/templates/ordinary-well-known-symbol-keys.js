/*---
description: A property whose key is a well-known Symbol is not counted
features: [Symbol]
---*/

Object.getOwnPropertyNames(Symbol).forEach(function (name) {
  if (typeof Symbol[name] !== "symbol") return;
  var obj = Object.defineProperty({}, Symbol[name], { value: 1, enumerable: true });
  assert.sameValue(Object.METHOD(obj), RESULT(0), "Symbol." + name);
});
