// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/arguments-mapped-non-enumerable.js
/*---
esid: sec-object.isempty
description: A mapped argument that was made non-enumerable is not counted
flags: [noStrict]
features: [Object.isEmpty]
---*/

function hide(index) {
  return Object.defineProperty(arguments, index, { enumerable: false });
}

assert.sameValue(Object.isEmpty(hide(0)), true, "The only argument: Object.isEmpty(hide(0))");
assert.sameValue(Object.isEmpty(hide(0, 1)), false, "The first of two: Object.isEmpty(hide(0, 1))");
