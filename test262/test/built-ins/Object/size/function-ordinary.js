// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/function-ordinary.js
/*---
esid: sec-object.size
description: A function has the keys that were added to it
features: [Object.size]
---*/

function fn(a, b) {
  return a + b;
}
assert.sameValue(Object.size(fn), 0, "As created: Object.size(fn)");

fn.a = 1;
assert.sameValue(Object.size(fn), 1, "With a property: Object.size(fn)");
