// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/arguments-mapped.js
/*---
esid: sec-object.size
description: A mapped arguments object has one key for each argument that it still holds
flags: [noStrict]
features: [Object.size]
---*/

function capture(a, b) {
  a = b;
  return arguments;
}

assert.sameValue(
  Object.size(capture()),
  0,
  "Fewer arguments than parameters: Object.size(capture())"
);
assert.sameValue(
  Object.size(capture(1, 2, 3)),
  3,
  "More arguments than parameters: Object.size(capture(1, 2, 3))"
);

var args = capture(1, 2);
delete args[0];
assert.sameValue(Object.size(args), 1, "After a deletion: Object.size(args)");
