// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-getters-not-called.js
/*---
esid: sec-object.isempty
description: In a large object, getters are still not called
flags: [noStrict]
features: [Object.isEmpty]
---*/

var calls = 0;
var descriptor = {
  get: function () {
    calls++;
  },
  enumerable: true,
  configurable: true
};
var obj = {};
for (var i = 0; i < 2000; i++) Object.defineProperty(obj, "k" + i, descriptor);

assert.sameValue(Object.isEmpty(obj), false, "The first call: Object.isEmpty(obj)");
assert.sameValue(Object.isEmpty(obj), false, "The second call: Object.isEmpty(obj)");

for (i = 0; i < 2000; i++) Object.defineProperty(obj, "k" + i, { enumerable: false });
assert.sameValue(Object.isEmpty(obj), true, "Once they are non-enumerable: Object.isEmpty(obj)");
assert.sameValue(calls, 0, "Getters that Object.isEmpty(obj) called");
