// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/mapped-arguments.js
/*---
esid: sec-object.size
description: Each kind of key and change, on a mapped arguments object
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.size, Symbol.iterator, Symbol]
---*/

var unmap = {
  name: "0 deleted",
  run: function (args) {
    delete args[0];
  },
  keys: { 0: false }
};

var kind = {
  subjects: [
    { source: "(function (a) { return arguments; })(1)", keys: ["0"] },
    { source: "(function (a) { return arguments; })(1)", keys: ["0"], prepare: unmap },
    { source: "(function () { return arguments; })(1, 2)", keys: ["0", "1"] }
  ],
  variants: [
    "(function (a, b, c) { return arguments; })(1, 2)",
    "(function (a, a) { return arguments; })(1, 2, 3)",
    "(function (a) { (function () { a = 2; })(); return arguments; })(1)"
  ],
  specialKeys: ["length", "callee", Symbol.iterator]
};

keyCountCrowds("size", 0, kind);
keyCountSweep("size", 0, kind);
keyCountWalks("size", 0, kind);
