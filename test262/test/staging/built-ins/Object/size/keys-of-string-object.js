// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/string-object.js
/*---
esid: sec-object.size
description: Each kind of key and change, on a String object
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.size, Symbol]
---*/

var kind = {
  subjects: [
    { source: "new String('')", keys: [] },
    { source: "new String('ab')", keys: ["0", "1"] }
  ],
  variants: ["new String('\\ud83d\\ude00')"],
  specialKeys: ["2", "-0"]
};

keyCountCrowds("size", 0, kind);
keyCountSweep("size", 0, kind);
keyCountWalks("size", 0, kind);
