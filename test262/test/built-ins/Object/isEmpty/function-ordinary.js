// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/function-ordinary.js
/*---
esid: sec-object.isempty
description: A function has the keys that were added to it
features: [Object.isEmpty]
---*/

function fn(a, b) {
  return a + b;
}
assert.sameValue(Object.isEmpty(fn), true, "As created: Object.isEmpty(fn)");

fn.a = 1;
assert.sameValue(Object.isEmpty(fn), false, "With a property: Object.isEmpty(fn)");
