// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/iterator.js
/*---
esid: sec-object.isempty
description: Each kind of key and change, on an iterator
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.isEmpty, generators, Symbol.iterator, Symbol]
---*/

var kind = {
  subjects: [
    { source: "(function* () { yield 1; })()", keys: [] },
    { source: "[1][Symbol.iterator]()", keys: [] }
  ],
  specialKeys: ["next"]
};

keyCountCrowds("isEmpty", true, kind);
keyCountSweep("isEmpty", true, kind);
keyCountWalks("isEmpty", true, kind);
