// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/primitive-prototype-ignored.js
/*---
esid: sec-object.size
description: The prototype of a primitive's wrapper adds no keys
features: [Object.size]
---*/

Boolean.prototype.a = Number.prototype.a = String.prototype.a = 1;
Number.prototype.length = 2;

assert.sameValue(Object.size(true), 0, "A Boolean: Object.size(true)");
assert.sameValue(Object.size(1), 0, "A Number: Object.size(1)");
assert.sameValue(Object.size(""), 0, 'The empty String: Object.size("")');
assert.sameValue(Object.size("a"), 1, 'A String: Object.size("a")');
