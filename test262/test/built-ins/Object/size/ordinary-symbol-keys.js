// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-symbol-keys.js
/*---
esid: sec-object.size
description: A property with a Symbol key is not counted
features: [Object.size, Symbol]
---*/

var obj = {};
obj[Symbol("a")] = 1;
obj[Symbol.for("b")] = 2;
assert.sameValue(Object.size(obj), 0, "Symbol keys alone: Object.size(obj)");

obj.c = 3;
assert.sameValue(Object.size(obj), 1, "Symbol keys and a String key: Object.size(obj)");
