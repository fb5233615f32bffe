// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-count-accessors.js
/*---
esid: sec-object.isempty
description: 2 ** 16 accessor properties are counted in full, and a change to one is seen
flags: [noStrict]
features: [Object.isEmpty]
---*/

var descriptor = { get: function () {}, enumerable: true, configurable: true };
var obj = Object.create(null);
assert.sameValue(Object.isEmpty(obj), true, "None yet: Object.isEmpty(obj)");

for (var i = 0; i < 65536; i++) Object.defineProperty(obj, "k" + i, descriptor);
assert.sameValue(Object.isEmpty(obj), false, "All of them: Object.isEmpty(obj)");
Object.defineProperty(obj, "k1", { enumerable: false });
assert.sameValue(
  Object.isEmpty(obj),
  false,
  "After one is made non-enumerable: Object.isEmpty(obj)"
);
Object.defineProperty(obj, "k1", { enumerable: true });
assert.sameValue(
  Object.isEmpty(obj),
  false,
  "After it is made enumerable again: Object.isEmpty(obj)"
);
delete obj.k1;
assert.sameValue(Object.isEmpty(obj), false, "After it is deleted: Object.isEmpty(obj)");
