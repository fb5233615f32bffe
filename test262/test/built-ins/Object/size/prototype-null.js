// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/prototype-null.js
/*---
esid: sec-object.size
description: An object without a prototype is counted like any other
features: [Object.size]
---*/

var obj = Object.create(null);
assert.sameValue(Object.size(obj), 0, "No property: Object.size(obj)");

obj.a = 1;
assert.sameValue(Object.size(obj), 1, "One property: Object.size(obj)");

Object.defineProperty(obj, "a", { enumerable: false });
assert.sameValue(Object.size(obj), 0, "One non-enumerable property: Object.size(obj)");
