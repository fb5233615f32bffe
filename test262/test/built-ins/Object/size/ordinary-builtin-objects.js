// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-builtin-objects.js
/*---
esid: sec-object.size
description: The standard properties of built-in objects are not counted
features: [Object.size]
---*/

assert.sameValue(Object.size(Math), 0, "Object.size(Math)");
assert.sameValue(Object.size(JSON), 0, "Object.size(JSON)");
assert.sameValue(Object.size(Date), 0, "Object.size(Date)");
assert.sameValue(Object.size(Object.prototype), 0, "Object.size(Object.prototype)");
assert.sameValue(Object.size(Array.prototype), 0, "Object.size(Array.prototype)");
assert.sameValue(Object.size(String.prototype), 0, "Object.size(String.prototype)");
