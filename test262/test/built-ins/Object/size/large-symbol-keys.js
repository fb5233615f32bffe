// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-symbol-keys.js
/*---
esid: sec-object.size
description: In a large object, Symbol keys are still not counted
flags: [noStrict]
features: [Object.size, Symbol]
---*/

var obj = {};
for (var i = 0; i < 2000; i++) obj[Symbol()] = i;
assert.sameValue(Object.size(obj), 0, "Symbol keys alone: Object.size(obj)");

obj.last = 1;
assert.sameValue(Object.size(obj), 1, "One String key, after all the others: Object.size(obj)");
