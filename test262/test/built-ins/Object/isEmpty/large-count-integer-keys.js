// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-count-integer-keys.js
/*---
esid: sec-object.isempty
description: 2 ** 16 integer keys are counted in full, dense or sparse
flags: [noStrict]
features: [Object.isEmpty]
---*/

var total = 65536;

function check(obj, first, step, message) {
  assert.sameValue(Object.isEmpty(obj), true, message + ", none yet: Object.isEmpty(obj)");
  for (var i = 0; i < total; i++) obj[first + i * step] = i;
  assert.sameValue(Object.isEmpty(obj), total === 0, message + ": Object.isEmpty(obj)");
}

function capture() {
  arguments.length = total;
  return arguments;
}

check({}, 0, 1, "Dense, in an object");
check(capture(), 0, 1, "Dense, in an arguments object");
check([], 1e9, 3, "Sparse, in an array");
check({}, 1e9, 3, "Sparse, in an object");
check({}, 4294967296, 1, "Past the range of array indices");
