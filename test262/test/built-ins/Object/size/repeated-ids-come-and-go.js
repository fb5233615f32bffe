// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/repeated-ids-come-and-go.js
/*---
esid: sec-object.size
description: The result is right after each step, as an object gains ids in order and loses the oldest
flags: [noStrict]
features: [Object.size]
---*/

var total = 1000;

[
  { first: 1, step: 1 },
  { first: 0, step: 3 },
  { first: 100000, step: 1 }
].forEach(function (ids) {
  [8, 320].forEach(function (most) {
    var obj = {};
    var count = 0;
    for (var i = 0; i < total + most; i++) {
      if (i < total) {
        obj[ids.first + i * ids.step] = i;
        count++;
      }
      if (i >= most) {
        delete obj[ids.first + (i - most) * ids.step];
        count--;
      }
      var name =
        "Step " + i + " with up to " + most + " ids, from " + ids.first + " by " + ids.step;
      assert.sameValue(Object.size(obj), count, name + ": Object.size(obj)");
    }
  });
});
