// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/repeated-add-and-delete.js
/*---
esid: sec-object.isempty
description: Each call sees the properties added and deleted since the last
features: [Object.isEmpty]
---*/

var obj = {};
assert.sameValue(Object.isEmpty(obj), true, "As created: Object.isEmpty(obj)");

obj.a = obj.b = 1;
assert.sameValue(Object.isEmpty(obj), false, "After adding two: Object.isEmpty(obj)");

delete obj.b;
assert.sameValue(Object.isEmpty(obj), false, "After deleting one: Object.isEmpty(obj)");

delete obj.a;
assert.sameValue(Object.isEmpty(obj), true, "After deleting the other: Object.isEmpty(obj)");

obj.a = 1;
assert.sameValue(Object.isEmpty(obj), false, "After adding one back: Object.isEmpty(obj)");
