// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-uncounted-at-powers-of-two.js
/*---
esid: sec-object.size
description: A non-enumerable key is not counted, though it is the one at which the storage grows
flags: [noStrict]
features: [Object.size]
---*/

for (var power = 4; power <= 256; power *= 2) {
  for (var count = power - 1; count <= power + 1; count++) {
    var obj = {};
    for (var i = 0; i < count; i++) obj["k" + i] = i;
    Object.defineProperty(obj, "hidden", { value: 1 });
    assert.sameValue(Object.size(obj), count, "After " + count + " keys: Object.size(obj)");

    while (i--) delete obj["k" + i];
    assert.sameValue(Object.size(obj), 0, "Once those " + count + " are deleted: Object.size(obj)");
  }
}
