/*---
description: Enumerable properties of Object.prototype are not counted
---*/

var results;
Object.prototype.added = Object.prototype[0] = Object.prototype.length = 1;
try {
  results = [Object.METHOD({}), Object.METHOD({ added: 1 }), Object.METHOD(Object.prototype)];
} finally {
  delete Object.prototype.added;
  delete Object.prototype[0];
  delete Object.prototype.length;
}

assert.sameValue(results[0], RESULT(0), "An empty object");
assert.sameValue(results[1], RESULT(1), "An object that shadows one");
assert.sameValue(results[2], RESULT(3), "Object.prototype");
