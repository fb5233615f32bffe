// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-count-symbols.js
/*---
esid: sec-object.isempty
description: 2 ** 16 Symbol keys are not counted
flags: [noStrict]
features: [Object.isEmpty, Symbol]
---*/

var obj = {};
for (var i = 0; i < 65536; i++) obj[Symbol()] = i;

assert.sameValue(Object.isEmpty(obj), true, "Symbol keys alone: Object.isEmpty(obj)");
obj.last = 1;
assert.sameValue(
  Object.isEmpty(obj),
  false,
  "One String key, after all the others: Object.isEmpty(obj)"
);
