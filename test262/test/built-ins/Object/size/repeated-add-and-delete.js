// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/repeated-add-and-delete.js
/*---
esid: sec-object.size
description: Each call sees the properties added and deleted since the last
features: [Object.size]
---*/

var obj = {};
assert.sameValue(Object.size(obj), 0, "As created: Object.size(obj)");

obj.a = obj.b = 1;
assert.sameValue(Object.size(obj), 2, "After adding two: Object.size(obj)");

delete obj.b;
assert.sameValue(Object.size(obj), 1, "After deleting one: Object.size(obj)");

delete obj.a;
assert.sameValue(Object.size(obj), 0, "After deleting the other: Object.size(obj)");

obj.a = 1;
assert.sameValue(Object.size(obj), 1, "After adding one back: Object.size(obj)");
