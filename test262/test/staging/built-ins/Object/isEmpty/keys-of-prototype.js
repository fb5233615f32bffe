// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/prototype.js
/*---
esid: sec-object.isempty
description: Each kind of key and change, on an object that has or is a custom prototype
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.isEmpty, Symbol]
---*/

var kind = {
  subjects: [
    { source: "Object.create({ a: 1, 0: 1 })", keys: [] },
    { source: "(function () {}).prototype", keys: [] }
  ],
  specialKeys: ["constructor"]
};

keyCountCrowds("isEmpty", true, kind);
keyCountSweep("isEmpty", true, kind);
keyCountWalks("isEmpty", true, kind);
