/*---
description: Descriptor fields added to Object.prototype have no effect
---*/

var fields = ["enumerable", "get", "set", "value"];
var hidden = Object.defineProperty({}, "a", { value: 1 });
var results;

fields.forEach(function (field) {
  Object.prototype[field] = true;
});
try {
  results = [Object.METHOD(hidden), Object.METHOD({ a: 1 })];
} finally {
  fields.forEach(function (field) {
    delete Object.prototype[field];
  });
}

assert.sameValue(results[0], RESULT(0), "A non-enumerable property");
assert.sameValue(results[1], RESULT(1), "An enumerable property");
