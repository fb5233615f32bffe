// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/weak-reference.js
/*---
esid: sec-object.isempty
description: Each kind of key and change, on a WeakRef or FinalizationRegistry
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.isEmpty, FinalizationRegistry, WeakRef, Symbol]
---*/

var kind = {
  subjects: [
    { source: "new WeakRef({ x: 1 })", keys: [] },
    { source: "new FinalizationRegistry(Object)", keys: [] }
  ]
};

keyCountCrowds("isEmpty", true, kind);
keyCountSweep("isEmpty", true, kind);
keyCountWalks("isEmpty", true, kind);
