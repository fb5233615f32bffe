// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-integrity-levels.js
/*---
esid: sec-object.isempty
description: Frozen, sealed and non-extensible objects are counted like any other
features: [Object.isEmpty]
---*/

["freeze", "seal", "preventExtensions"].forEach(function (level) {
  var hidden = Object.defineProperty({}, "a", { value: 1 });
  assert.sameValue(
    Object.isEmpty(Object[level]({})),
    true,
    level + ", no property: Object.isEmpty(Object[level]({}))"
  );
  assert.sameValue(
    Object.isEmpty(Object[level](hidden)),
    true,
    level + ", a non-enumerable property: Object.isEmpty(Object[level](hidden))"
  );
  assert.sameValue(
    Object.isEmpty(Object[level]({ a: 1, b: 2 })),
    false,
    level + ", two properties: Object.isEmpty(Object[level]({ a: 1, b: 2 }))"
  );
});
