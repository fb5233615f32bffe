// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/arguments-mapped.js
/*---
esid: sec-object.isempty
description: A mapped arguments object has one key for each argument that it still holds
flags: [noStrict]
features: [Object.isEmpty]
---*/

function capture(a, b) {
  a = b;
  return arguments;
}

assert.sameValue(
  Object.isEmpty(capture()),
  true,
  "Fewer arguments than parameters: Object.isEmpty(capture())"
);
assert.sameValue(
  Object.isEmpty(capture(1, 2, 3)),
  false,
  "More arguments than parameters: Object.isEmpty(capture(1, 2, 3))"
);

var args = capture(1, 2);
delete args[0];
assert.sameValue(Object.isEmpty(args), false, "After a deletion: Object.isEmpty(args)");
