// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-uncounted-at-powers-of-two.js
/*---
esid: sec-object.isempty
description: A non-enumerable key is not counted, though it is the one at which the storage grows
flags: [noStrict]
features: [Object.isEmpty]
---*/

for (var power = 4; power <= 256; power *= 2) {
  for (var count = power - 1; count <= power + 1; count++) {
    var obj = {};
    for (var i = 0; i < count; i++) obj["k" + i] = i;
    Object.defineProperty(obj, "hidden", { value: 1 });
    assert.sameValue(
      Object.isEmpty(obj),
      count === 0,
      "After " + count + " keys: Object.isEmpty(obj)"
    );

    while (i--) delete obj["k" + i];
    assert.sameValue(
      Object.isEmpty(obj),
      true,
      "Once those " + count + " are deleted: Object.isEmpty(obj)"
    );
  }
}
