/*---
description: A trap that the handler inherits is called, from the time that it is there
features: [Proxy]
---*/

var traps = {};
var proxy = new Proxy({ a: 1 }, Object.create(traps));
assert.sameValue(Object.METHOD(proxy), RESULT(1), "Without traps");

traps.ownKeys = function () {
  return [];
};
assert.sameValue(Object.METHOD(proxy), RESULT(0), "ownKeys");

delete traps.ownKeys;
traps.getOwnPropertyDescriptor = function () {
  return { configurable: true };
};
assert.sameValue(Object.METHOD(proxy), RESULT(0), "getOwnPropertyDescriptor");
