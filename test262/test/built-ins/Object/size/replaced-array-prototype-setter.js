// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/replaced-array-prototype-setter.js
/*---
esid: sec-object.size
description: No list that a program can intercept is built
features: [Object.size]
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
  results = [Object.size({}), Object.size({ a: 1 })];
} finally {
  Array.prototype.length = 0;
}

assert.sameValue(results[0], 0, "Object.size({})");
assert.sameValue(results[1], 1, "Object.size({ a: 1 })");
assert.sameValue(calls, 0, "Calls that Object.size made to a setter of Array.prototype[0]");
