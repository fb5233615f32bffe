// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/prototype-inherited.js
/*---
esid: sec-object.isempty
description: Inherited properties are not counted
features: [Object.isEmpty]
---*/

var child = Object.create({ a: 1, 0: 1 });
var grandchild = Object.create(child);

assert.sameValue(Object.isEmpty(child), true, "From the prototype: Object.isEmpty(child)");
assert.sameValue(
  Object.isEmpty(grandchild),
  true,
  "From the prototype's prototype: Object.isEmpty(grandchild)"
);

grandchild.b = 2;
assert.sameValue(
  Object.isEmpty(grandchild),
  false,
  "Beside an own property: Object.isEmpty(grandchild)"
);
