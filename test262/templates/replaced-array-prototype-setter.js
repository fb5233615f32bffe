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

assert.sameValue(results[0], RESULT(0), "Object.METHOD({})");
assert.sameValue(results[1], RESULT(1), "Object.METHOD({ a: 1 })");
assert.sameValue(calls, 0, "Calls that Object.METHOD made to a setter of Array.prototype[0]");
