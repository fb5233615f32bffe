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

var functions = { "A bound function": target.bind(null), parseInt: parseInt };
for (var name in functions) {
  var fn = functions[name];
  assert.sameValue(Object.isEmpty(fn), true, name + " as created: Object.isEmpty(fn)");
  fn.c = 1;
  assert.sameValue(Object.isEmpty(fn), false, name + " with a property: Object.isEmpty(fn)");
}
