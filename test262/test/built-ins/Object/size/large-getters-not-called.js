// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-getters-not-called.js
/*---
esid: sec-object.size
description: In a large object, getters are still not called
flags: [noStrict]
features: [Object.size]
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

assert.sameValue(Object.size(obj), 2000, "The first call: Object.size(obj)");
assert.sameValue(Object.size(obj), 2000, "The second call: Object.size(obj)");

for (i = 0; i < 2000; i++) Object.defineProperty(obj, "k" + i, { enumerable: false });
assert.sameValue(Object.size(obj), 0, "Once they are non-enumerable: Object.size(obj)");
assert.sameValue(calls, 0, "Getters that Object.size(obj) called");
