// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/function.js
/*---
esid: sec-object.isempty
description: Each kind of key and change, on an ordinary or bound function
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.isEmpty, Symbol]
---*/

var kind = {
  subjects: [
    { source: "function (a) {}", keys: [] },
    { source: "function (a) { 'use strict'; }", keys: [] },
    { source: "parseInt.bind()", keys: [] }
  ],
  specialKeys: ["length", "name", "prototype", "caller", "arguments"]
};

keyCountCrowds("isEmpty", true, kind);
keyCountSweep("isEmpty", true, kind);
keyCountWalks("isEmpty", true, kind);
