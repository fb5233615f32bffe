// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/prototype-object-prototype-extended.js
/*---
esid: sec-object.size
description: Enumerable properties of Object.prototype are not counted
features: [Object.size]
---*/

var results;
Object.prototype.added = Object.prototype[0] = 1;
try {
  results = [Object.size({}), Object.size({ added: 1 })];
} finally {
  delete Object.prototype.added;
  delete Object.prototype[0];
}

assert.sameValue(results[0], 0, "Object.size({})");
assert.sameValue(results[1], 1, "Shadowing one: Object.size({ added: 1 })");
