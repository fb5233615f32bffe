// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/prototype-null.js
/*---
esid: sec-object.isempty
description: An object without a prototype is counted like any other
features: [Object.isEmpty]
---*/

var obj = Object.create(null);
assert.sameValue(Object.isEmpty(obj), true, "No property: Object.isEmpty(obj)");

obj.a = 1;
assert.sameValue(Object.isEmpty(obj), false, "One property: Object.isEmpty(obj)");

Object.defineProperty(obj, "a", { enumerable: false });
assert.sameValue(Object.isEmpty(obj), true, "One non-enumerable property: Object.isEmpty(obj)");
