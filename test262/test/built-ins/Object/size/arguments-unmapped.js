// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/arguments-unmapped.js
/*---
esid: sec-object.size
description: An unmapped arguments object has one key for each argument that it still holds
features: [Object.size]
---*/

function capture() {
  "use strict";
  return arguments;
}

assert.sameValue(Object.size(capture()), 0, "No argument: Object.size(capture())");
assert.sameValue(
  Object.size(capture(undefined, undefined)),
  2,
  "Two arguments: Object.size(capture(undefined, undefined))"
);

var args = capture(1);
delete args[0];
assert.sameValue(Object.size(args), 0, "After a deletion: Object.size(args)");
