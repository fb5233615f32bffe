// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/class.js
/*---
esid: sec-object.isempty
description: Each kind of key and change, on a class
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.isEmpty, class, class-static-fields-public, Symbol]
---*/

var kind = {
  subjects: [
    { source: "class {}", keys: [] },
    { source: "class extends Object { static name = 'x'; }", keys: ["name"] }
  ],
  specialKeys: ["length", "name"]
};

keyCountCrowds("isEmpty", true, kind);
keyCountSweep("isEmpty", true, kind);
keyCountWalks("isEmpty", true, kind);
