// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/object.js
/*---
esid: sec-object.size
description: Each kind of key and change, on an ordinary object
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.size, Symbol.toStringTag, Symbol]
---*/

var kind = {
  subjects: [
    {
      source: "{}",
      keys: [],
      loops: [
        ["o.a = 1", "delete o.a"],
        ["o[0] = 1", "delete o[0]"]
      ]
    },
    { source: "{ a: undefined, 0: undefined }", keys: ["0", "a"] }
  ],
  variants: [
    "{ get a() {}, set 0(v) {} }",
    'JSON.parse(\'{ "a": 1, "a": 2, "9": 3 }\')',
    "new function () { this.a = this.b = 1; }()"
  ],
  specialKeys: ["length", "size", "constructor", "__proto__", Symbol.toStringTag],
  thorough: true
};

keyCountCrowds("size", 0, kind);
keyCountSweep("size", 0, kind);
keyCountWalks("size", 0, kind);
