// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/repeated-deleting-one-by-one.js
/*---
esid: sec-object.size
description: The result is right after each deletion from a large object, in any order
flags: [noStrict]
features: [Object.size]
---*/

var total = 200;

// Each stride is coprime to the total, so it reaches every key: forwards, backwards or scattered.
[1, total - 1, 77].forEach(function (stride) {
  var obj = {};
  for (var i = 0; i < total; i++) obj["k" + i] = i;

  for (var left = total; left > 0; left--) {
    assert.sameValue(
      Object.size(obj),
      left,
      "Stride " + stride + ", " + left + " left: Object.size(obj)"
    );
    delete obj["k" + (((total - left) * stride) % total)];
  }
  assert.sameValue(Object.size(obj), 0, "Stride " + stride + ", none left: Object.size(obj)");
});
