/*---
description: Descriptor fields added to Object.prototype have no effect
---*/

var fields = ["enumerable", "get", "set", "value"];
var hidden = Object.defineProperty({}, "hidden", { value: 1 });
var descriptor = Object.create(null);
descriptor.value = descriptor.writable = descriptor.configurable = true;
var results;

fields.forEach(function (field) {
  Object.defineProperty(Object.prototype, field, descriptor);
});
try {
  results = [Object.METHOD({}), Object.METHOD({ a: 1 }), Object.METHOD(hidden)];
} finally {
  fields.forEach(function (field) {
    delete Object.prototype[field];
  });
}

assert.sameValue(results[0], RESULT(0), "Object.METHOD({})");
assert.sameValue(results[1], RESULT(1), "Object.METHOD({ a: 1 })");
assert.sameValue(results[2], Object.METHOD(hidden), "Compared with a call without the fields");
