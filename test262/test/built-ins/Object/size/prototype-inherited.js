// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/prototype-inherited.js
/*---
esid: sec-object.size
description: Inherited properties are not counted
features: [Object.size]
---*/

var child = Object.create({ a: 1, 0: 1 });
var grandchild = Object.create(child);

assert.sameValue(Object.size(child), 0, "From the prototype: Object.size(child)");
assert.sameValue(
  Object.size(grandchild),
  0,
  "From the prototype's prototype: Object.size(grandchild)"
);

grandchild.b = 2;
assert.sameValue(Object.size(grandchild), 1, "Beside an own property: Object.size(grandchild)");
