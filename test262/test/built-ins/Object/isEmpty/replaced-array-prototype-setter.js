// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/replaced-array-prototype-setter.js
/*---
esid: sec-object.isempty
description: No list that a program can intercept is built
features: [Object.isEmpty]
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
  results = [Object.isEmpty({}), Object.isEmpty({ a: 1 })];
} finally {
  Array.prototype.length = 0;
}

assert.sameValue(results[0], true, "Object.isEmpty({})");
assert.sameValue(results[1], false, "Object.isEmpty({ a: 1 })");
assert.sameValue(calls, 0, "Calls that Object.isEmpty made to a setter of Array.prototype[0]");
