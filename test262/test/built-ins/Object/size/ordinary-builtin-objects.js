// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-builtin-objects.js
/*---
esid: sec-object.size
description: The standard properties of built-in objects are not counted
features: [Object.size]
---*/

assert.sameValue(Object.size(Math), 0, "Math");
assert.sameValue(Object.size(JSON), 0, "JSON");
assert.sameValue(Object.size(Object), 0, "Object");
assert.sameValue(Object.size(Object.prototype), 0, "Object.prototype");
assert.sameValue(Object.size(Array.prototype), 0, "Array.prototype");
assert.sameValue(Object.size(String.prototype), 0, "String.prototype");
