// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-integrity-levels.js
/*---
esid: sec-object.size
description: Frozen, sealed and non-extensible objects are counted like any other
features: [Object.size]
---*/

["freeze", "seal", "preventExtensions"].forEach(function (level) {
  var hidden = Object.defineProperty({}, "a", { value: 1 });
  assert.sameValue(
    Object.size(Object[level]({})),
    0,
    level + ", no property: Object.size(Object[level]({}))"
  );
  assert.sameValue(
    Object.size(Object[level](hidden)),
    0,
    level + ", a non-enumerable property: Object.size(Object[level](hidden))"
  );
  assert.sameValue(
    Object.size(Object[level]({ a: 1, b: 2 })),
    2,
    level + ", two properties: Object.size(Object[level]({ a: 1, b: 2 }))"
  );
});
