// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/replaced-descriptor-fields.js
/*---
esid: sec-object.isempty
description: Descriptor fields added to Object.prototype have no effect
features: [Object.isEmpty]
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
  results = [Object.isEmpty({}), Object.isEmpty({ a: 1 }), Object.isEmpty(hidden)];
} finally {
  fields.forEach(function (field) {
    delete Object.prototype[field];
  });
}

assert.sameValue(results[0], true, "Object.isEmpty({})");
assert.sameValue(results[1], false, "Object.isEmpty({ a: 1 })");
assert.sameValue(
  results[2],
  Object.isEmpty(hidden),
  "Compared with a call without the fields: Object.isEmpty(hidden)"
);
