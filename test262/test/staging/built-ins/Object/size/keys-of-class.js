// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/class.js
/*---
esid: sec-object.size
description: Each kind of key and change, on a class
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.size, class, class-static-fields-public, Symbol]
---*/

var kind = {
  subjects: [
    { source: "class {}", keys: [] },
    { source: "class extends Object { static name = 'x'; }", keys: ["name"] }
  ],
  specialKeys: ["length", "name"]
};

keyCountCrowds("size", 0, kind);
keyCountSweep("size", 0, kind);
keyCountWalks("size", 0, kind);
