// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/prototype-object-prototype-extended.js
/*---
esid: sec-object.size
description: Enumerable properties of Object.prototype are not counted
features: [Object.size]
---*/

var results;
Object.prototype.added = Object.prototype[0] = Object.prototype.length = 1;
try {
  results = [Object.size({}), Object.size({ added: 1 }), Object.size(Object.prototype)];
} finally {
  delete Object.prototype.added;
  delete Object.prototype[0];
  delete Object.prototype.length;
}

assert.sameValue(results[0], 0, "An empty object");
assert.sameValue(results[1], 1, "An object that shadows one");
assert.sameValue(results[2], 3, "Object.prototype");
