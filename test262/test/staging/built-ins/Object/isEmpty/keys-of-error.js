// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/error.js
/*---
esid: sec-object.isempty
description: Each kind of key and change, on an error
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.isEmpty, Symbol]
---*/

var kind = {
  subjects: [
    { source: "new Error()", keys: [] },
    { source: "new TypeError('x', { cause: 1 })", keys: [] }
  ],
  // Some hosts read name and message when stack is first touched, so stack comes before them.
  specialKeys: ["stack", "message", "name", "cause", "errors"]
};

keyCountCrowds("isEmpty", true, kind);
keyCountSweep("isEmpty", true, kind);
keyCountWalks("isEmpty", true, kind);
