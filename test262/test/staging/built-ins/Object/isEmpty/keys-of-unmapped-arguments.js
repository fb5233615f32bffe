// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/unmapped-arguments.js
/*---
esid: sec-object.isempty
description: Each kind of key and change, on an unmapped arguments object
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.isEmpty, Symbol.iterator, Symbol]
---*/

var kind = {
  subjects: [
    { source: "(function () { 'use strict'; return arguments; })()", keys: [] },
    { source: "(function () { 'use strict'; return arguments; })(1)", keys: ["0"] }
  ],
  specialKeys: ["length", Symbol.iterator]
};

keyCountCrowds("isEmpty", true, kind);
keyCountSweep("isEmpty", true, kind);
keyCountWalks("isEmpty", true, kind);
