// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-count-accessors.js
/*---
esid: sec-object.size
description: 2 ** 16 accessor properties are counted in full, and a change to one is seen
flags: [noStrict]
features: [Object.size]
---*/

var descriptor = { get: function () {}, enumerable: true, configurable: true };
var obj = Object.create(null);
assert.sameValue(Object.size(obj), 0, "None yet: Object.size(obj)");

for (var i = 0; i < 65536; i++) Object.defineProperty(obj, "k" + i, descriptor);
assert.sameValue(Object.size(obj), 65536, "All of them: Object.size(obj)");
Object.defineProperty(obj, "k1", { enumerable: false });
assert.sameValue(Object.size(obj), 65535, "After one is made non-enumerable: Object.size(obj)");
Object.defineProperty(obj, "k1", { enumerable: true });
assert.sameValue(Object.size(obj), 65536, "After it is made enumerable again: Object.size(obj)");
delete obj.k1;
assert.sameValue(Object.size(obj), 65535, "After it is deleted: Object.size(obj)");
