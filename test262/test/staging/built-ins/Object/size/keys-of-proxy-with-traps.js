// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/proxy-with-traps.js
/*---
esid: sec-object.size
description: Each kind of key and change, on a Proxy whose traps pass each operation on to its target
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.size, Proxy, Reflect, Symbol]
---*/

// Reflect has a function for each trap, with the trap's name and parameters.
var kind = {
  subjects: [{ source: "new Proxy({}, Reflect)", keys: [] }],
  variants: [
    "new Proxy([1, , 2], Reflect)",
    "new Proxy(new String('a'), Reflect)",
    "new Proxy(new Proxy({ a: 1 }, Reflect), Reflect)"
  ],
  specialKeys: ["length"]
};

keyCountCrowds("size", 0, kind);
keyCountSweep("size", 0, kind);
keyCountWalks("size", 0, kind);
