// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/null-prototype.js
/*---
esid: sec-object.size
description: Each kind of key and change, on an object without a prototype
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.size, Symbol]
---*/

var kind = {
  subjects: [
    { source: "Object.create(null)", keys: [] },
    { source: "Object.setPrototypeOf({ b: 1 }, null)", keys: ["b"] }
  ],
  specialKeys: ["length", "constructor", "__proto__"]
};

keyCountCrowds("size", 0, kind);
keyCountSweep("size", 0, kind);
keyCountWalks("size", 0, kind);
