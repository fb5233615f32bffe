// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/collection.js
/*---
esid: sec-object.isempty
description: Each kind of key and change, on a Map or Set
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.isEmpty, Map, Set, Symbol]
---*/

var clear = {
  name: "cleared",
  run: function (collection) {
    collection.clear();
  }
};

var kind = {
  subjects: [
    { source: "new Map([['a', 1]])", keys: [], changes: [clear] },
    { source: "new Set(['a', 'b'])", keys: [], changes: [clear] }
  ],
  specialKeys: ["size"]
};

keyCountCrowds("isEmpty", true, kind);
keyCountSweep("isEmpty", true, kind);
keyCountWalks("isEmpty", true, kind);
