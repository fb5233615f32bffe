// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/object.js
/*---
esid: sec-object.isempty
description: Each kind of key and change, on an ordinary object
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.isEmpty, Symbol.toStringTag, Symbol]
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

keyCountCrowds("isEmpty", true, kind);
keyCountSweep("isEmpty", true, kind);
keyCountWalks("isEmpty", true, kind);
