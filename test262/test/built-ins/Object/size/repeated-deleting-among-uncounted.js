// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/repeated-deleting-among-uncounted.js
/*---
esid: sec-object.size
description: A Symbol and a non-enumerable key stay uncounted while an object grows, shrinks and grows again
flags: [noStrict]
features: [Object.size, Symbol]
---*/

var obj = Object.defineProperty({}, "hidden", { value: 1 });
obj[Symbol()] = 1;

// Enough deletions for an engine to compact the object's storage, several times over.
["a", "", "a"].forEach(function (prefix) {
  for (var count = 1; count <= 40; count++) {
    obj[prefix + count] = 1;
    assert.sameValue(
      Object.size(obj),
      count,
      "After adding " + prefix + count + ": Object.size(obj)"
    );
  }
  for (var i = 1; i <= 40; i++) {
    delete obj[prefix + i];
    assert.sameValue(
      Object.size(obj),
      40 - i,
      "After deleting " + prefix + i + ": Object.size(obj)"
    );
  }
});
