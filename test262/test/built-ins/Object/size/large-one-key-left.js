// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-one-key-left.js
/*---
esid: sec-object.size
description: The one key that is left of 5,000 is counted, wherever it is
flags: [noStrict]
features: [Object.size]
---*/

var total = 5000;

[
  { source: "{}", prefix: "k", value: 1 },
  { source: "{}", prefix: "", value: 1 },
  { source: "[]", prefix: "", value: 1 },
  { source: "[]", prefix: "", value: 0.5 },
  { source: "[]", prefix: "", value: "x" },
  { source: "new String('')", prefix: "", value: 1 },
  { source: "(function (a) { return arguments; })(1)", prefix: "", value: 1 }
].forEach(function (row) {
  [1, 2777, total - 1].forEach(function (left) {
    var obj = Function("return " + row.source)();
    for (var i = 0; i < total; i++) obj[row.prefix + i] = row.value;
    while (i--) if (i !== left) delete obj[row.prefix + i];
    var name = row.source + " with " + row.value + " at " + row.prefix + left;
    assert.sameValue(Object.size(obj), 1, name + ": Object.size(obj)");

    delete obj[row.prefix + left];
    assert.sameValue(Object.size(obj), 0, name + " deleted: Object.size(obj)");
  });
});
