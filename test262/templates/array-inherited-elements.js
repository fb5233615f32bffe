/*---
description: An inherited element does not fill a hole
---*/

var results;
Array.prototype[0] = "inherited";
try {
  results = [Object.METHOD([]), Object.METHOD(new Array(1)), Object.METHOD([, 1])];
} finally {
  Array.prototype.length = 0;
}

assert.sameValue(results[0], RESULT(0), "Object.METHOD([])");
assert.sameValue(results[1], RESULT(0), "Object.METHOD(new Array(1))");
assert.sameValue(results[2], RESULT(1), "Object.METHOD([, 1])");
