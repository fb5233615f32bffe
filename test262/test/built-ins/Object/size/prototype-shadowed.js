// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/prototype-shadowed.js
/*---
esid: sec-object.size
description: An own property is judged by its own attributes, not by those of one it shadows
features: [Object.size]
---*/

var visible = Object.create(Object.defineProperty({}, "a", { value: 1 }));
Object.defineProperty(visible, "a", { value: 1, writable: true, enumerable: true });
assert.sameValue(Object.size(visible), 1, "Enumerable over non-enumerable: Object.size(visible)");

var hidden = Object.defineProperty(Object.create({ a: 1 }), "a", { value: 1 });
assert.sameValue(Object.size(hidden), 0, "Non-enumerable over enumerable: Object.size(hidden)");

var both = Object.create({ a: 1 });
both.a = 1;
assert.sameValue(Object.size(both), 1, "Enumerable over enumerable: Object.size(both)");
