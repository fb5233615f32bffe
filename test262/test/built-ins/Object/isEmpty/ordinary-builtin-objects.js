// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-builtin-objects.js
/*---
esid: sec-object.isempty
description: The standard properties of built-in objects are not counted
features: [Object.isEmpty]
---*/

assert.sameValue(Object.isEmpty(Math), true, "Object.isEmpty(Math)");
assert.sameValue(Object.isEmpty(JSON), true, "Object.isEmpty(JSON)");
assert.sameValue(Object.isEmpty(Date), true, "Object.isEmpty(Date)");
assert.sameValue(Object.isEmpty(Object.prototype), true, "Object.isEmpty(Object.prototype)");
assert.sameValue(Object.isEmpty(Array.prototype), true, "Object.isEmpty(Array.prototype)");
assert.sameValue(Object.isEmpty(String.prototype), true, "Object.isEmpty(String.prototype)");
