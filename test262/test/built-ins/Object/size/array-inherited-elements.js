// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/array-inherited-elements.js
/*---
esid: sec-object.size
description: An inherited element does not fill a hole
features: [Object.size]
---*/

var results;
Array.prototype[0] = "inherited";
try {
  results = [Object.size([]), Object.size(new Array(1)), Object.size([, 1])];
} finally {
  Array.prototype.length = 0;
}

assert.sameValue(results[0], 0, "Object.size([])");
assert.sameValue(results[1], 0, "Object.size(new Array(1))");
assert.sameValue(results[2], 1, "Object.size([, 1])");
