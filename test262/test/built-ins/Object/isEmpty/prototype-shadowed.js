// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/prototype-shadowed.js
/*---
esid: sec-object.isempty
description: An own property is judged by its own attributes, not by those of one it shadows
features: [Object.isEmpty]
---*/

var visible = Object.create(Object.defineProperty({}, "a", { value: 1 }));
Object.defineProperty(visible, "a", { value: 1, writable: true, enumerable: true });
assert.sameValue(
  Object.isEmpty(visible),
  false,
  "Enumerable over non-enumerable: Object.isEmpty(visible)"
);

var hidden = Object.defineProperty(Object.create({ a: 1 }), "a", { value: 1 });
assert.sameValue(
  Object.isEmpty(hidden),
  true,
  "Non-enumerable over enumerable: Object.isEmpty(hidden)"
);

var both = Object.create({ a: 1 });
both.a = 1;
assert.sameValue(Object.isEmpty(both), false, "Enumerable over enumerable: Object.isEmpty(both)");
