// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/array-with-holes.js
/*---
esid: sec-object.isempty
description: Each kind of key and change, on an array with holes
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
    { source: "new Array(8)", keys: [], changes: [truncate], loops: [["o[0] = 1", "delete o[0]"]] },
    { source: "[, 0.5, ,]", keys: ["1"], changes: [truncate] }
  ],
  variants: ["new Array(2000)", "Object.assign([], { 5000: 1 })"],
  specialKeys: ["1"]
};

keyCountCrowds("isEmpty", true, kind);
keyCountSweep("isEmpty", true, kind);
keyCountWalks("isEmpty", true, kind);
