// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/function-bound-and-builtin.js
/*---
esid: sec-object.isempty
description: Bound and built-in functions have the keys that were added to them
features: [Object.isEmpty]
---*/

function target() {}
target.a = target.b = 1;

[target.bind(null), parseInt].forEach(function (fn, index) {
  assert.sameValue(Object.isEmpty(fn), true, "Function " + index + " as created");
  fn.c = 1;
  assert.sameValue(Object.isEmpty(fn), false, "Function " + index + " with a property");
});
