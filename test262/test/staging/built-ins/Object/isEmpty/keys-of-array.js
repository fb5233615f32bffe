// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/array.js
/*---
esid: sec-object.isempty
description: Each kind of key and change, on an array
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.isEmpty, Symbol]
---*/

var truncate = {
  name: "length set to 0",
  run: function (array) {
    array.length = 0;
  },
  keys: { 0: false, 1: false, 7: false, 4294967294: false }
};

var kind = {
  subjects: [
    {
      source: "[]",
      keys: [],
      changes: [truncate],
      loops: [
        ["o.push(1)", "o.pop()"],
        ["o[0] = 1", "o.length = 0"]
      ]
    },
    { source: "[undefined]", keys: ["0"], changes: [truncate] },
    { source: "[1, 2]", keys: ["0", "1"], changes: [truncate] }
  ],
  variants: ["[0.5, 1.5]", "'a,b'.split(',')", "/(a)(b)?/.exec('a')"],
  specialKeys: ["groups", "index", "input", "raw"],
  thorough: true
};

keyCountCrowds("isEmpty", true, kind);
keyCountSweep("isEmpty", true, kind);
keyCountWalks("isEmpty", true, kind);
