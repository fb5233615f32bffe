// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/primitive-prototype-ignored.js
/*---
esid: sec-object.isempty
description: The prototype of a primitive's wrapper adds no keys
features: [Object.isEmpty]
---*/

Boolean.prototype.a = Number.prototype.a = String.prototype.a = 1;
Number.prototype.length = 2;

assert.sameValue(Object.isEmpty(true), true, "A Boolean: Object.isEmpty(true)");
assert.sameValue(Object.isEmpty(1), true, "A Number: Object.isEmpty(1)");
assert.sameValue(Object.isEmpty(""), true, 'The empty String: Object.isEmpty("")');
assert.sameValue(Object.isEmpty("a"), false, 'A String: Object.isEmpty("a")');
