// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/replaced-descriptor-fields.js
/*---
esid: sec-object.size
description: Descriptor fields added to Object.prototype have no effect
features: [Object.size]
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
  results = [Object.size({}), Object.size({ a: 1 }), Object.size(hidden)];
} finally {
  fields.forEach(function (field) {
    delete Object.prototype[field];
  });
}

assert.sameValue(results[0], 0, "Object.size({})");
assert.sameValue(results[1], 1, "Object.size({ a: 1 })");
assert.sameValue(
  results[2],
  Object.size(hidden),
  "Compared with a call without the fields: Object.size(hidden)"
);
