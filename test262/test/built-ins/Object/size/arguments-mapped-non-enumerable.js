// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/arguments-mapped-non-enumerable.js
/*---
esid: sec-object.size
description: A mapped argument that was made non-enumerable is not counted
flags: [noStrict]
features: [Object.size]
---*/

function hide(index) {
  return Object.defineProperty(arguments, index, { enumerable: false });
}

assert.sameValue(Object.size(hide(0)), 0, "The only argument: Object.size(hide(0))");
assert.sameValue(Object.size(hide(0, 1)), 1, "The first of two: Object.size(hide(0, 1))");
