// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/arguments-unmapped.js
/*---
esid: sec-object.isempty
description: An unmapped arguments object has one key for each argument that it still holds
features: [Object.isEmpty]
---*/

function capture() {
  "use strict";
  return arguments;
}

assert.sameValue(Object.isEmpty(capture()), true, "No argument: Object.isEmpty(capture())");
assert.sameValue(
  Object.isEmpty(capture(undefined, undefined)),
  false,
  "Two arguments: Object.isEmpty(capture(undefined, undefined))"
);

var args = capture(1);
delete args[0];
assert.sameValue(Object.isEmpty(args), true, "After a deletion: Object.isEmpty(args)");
