// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/special-function.js
/*---
esid: sec-object.isempty
description: Each kind of key and change, on an arrow, generator or async function
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.isEmpty, arrow-function, async-functions, generators, Symbol]
---*/

var kind = {
  subjects: [
    { source: "() => {}", keys: [] },
    { source: "function* () {}", keys: [] },
    { source: "async function () {}", keys: [] }
  ],
  specialKeys: ["length", "name", "prototype"]
};

keyCountCrowds("isEmpty", true, kind);
keyCountSweep("isEmpty", true, kind);
keyCountWalks("isEmpty", true, kind);
