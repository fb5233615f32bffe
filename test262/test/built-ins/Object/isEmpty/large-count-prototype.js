// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-count-prototype.js
/*---
esid: sec-object.isempty
description: An object with 2 ** 16 keys is counted in full after it has served as a prototype
flags: [noStrict]
features: [Object.isEmpty]
---*/

var obj = {};
for (var i = 0; i < 65536; i++) obj["k" + i] = i;

// An engine may change how it stores an object once its properties are often inherited.
var child = Object.create(obj);
function read() {
  return child.k1;
}
for (i = 0; i < 100; i++) read();

assert.sameValue(Object.isEmpty(obj), false, "First call: Object.isEmpty(obj)");
assert.sameValue(Object.isEmpty(obj), false, "Second call: Object.isEmpty(obj)");
