// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/array-inherited-elements.js
/*---
esid: sec-object.isempty
description: An inherited element does not fill a hole
features: [Object.isEmpty]
---*/

var results;
Array.prototype[0] = "inherited";
try {
  results = [Object.isEmpty([]), Object.isEmpty(new Array(1)), Object.isEmpty([, 1])];
} finally {
  Array.prototype.length = 0;
}

assert.sameValue(results[0], true, "Object.isEmpty([])");
assert.sameValue(results[1], true, "Object.isEmpty(new Array(1))");
assert.sameValue(results[2], false, "Object.isEmpty([, 1])");
