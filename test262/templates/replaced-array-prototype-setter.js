/*---
description: No list that a program can intercept is built
---*/

var calls = 0;
var results;

Object.defineProperty(Array.prototype, "0", {
  set: function () {
    calls++;
  },
  configurable: true
});
try {
  results = [Object.METHOD({}), Object.METHOD({ a: 1 })];
} finally {
  Array.prototype.length = 0;
}

assert.sameValue(results[0], RESULT(0), "An empty object");
assert.sameValue(results[1], RESULT(1), "An object");
assert.sameValue(calls, 0, "Calls of a setter for index 0 on Array.prototype");
