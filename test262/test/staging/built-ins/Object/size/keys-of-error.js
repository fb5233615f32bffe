// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/error.js
/*---
esid: sec-object.size
description: Each kind of key and change, on an error
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.size, Symbol]
---*/

var kind = {
  subjects: [
    { source: "new Error()", keys: [] },
    { source: "new TypeError('x', { cause: 1 })", keys: [] }
  ],
  // Some hosts read name and message when stack is first touched, so stack comes before them.
  specialKeys: ["stack", "message", "name", "cause", "errors"]
};

keyCountCrowds("size", 0, kind);
keyCountSweep("size", 0, kind);
keyCountWalks("size", 0, kind);
