// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/replaced-descriptor-fields.js
/*---
esid: sec-object.size
description: Descriptor fields added to Object.prototype have no effect
features: [Object.size]
---*/

var fields = ["enumerable", "get", "set", "value"];
var hidden = Object.defineProperty({}, "a", { value: 1 });
var results;

fields.forEach(function (field) {
  Object.prototype[field] = true;
});
try {
  results = [Object.size(hidden), Object.size({ a: 1 })];
} finally {
  fields.forEach(function (field) {
    delete Object.prototype[field];
  });
}

assert.sameValue(results[0], 0, "A non-enumerable property");
assert.sameValue(results[1], 1, "An enumerable property");
