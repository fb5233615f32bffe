/*---
description: Enumerable properties of Object.prototype are not counted
---*/

var results;
Object.prototype.added = Object.prototype[0] = 1;
try {
  results = [Object.METHOD({}), Object.METHOD({ added: 1 })];
} finally {
  delete Object.prototype.added;
  delete Object.prototype[0];
}

assert.sameValue(results[0], RESULT(0), "Object.METHOD({})");
assert.sameValue(results[1], RESULT(1), "Shadowing one: Object.METHOD({ added: 1 })");
