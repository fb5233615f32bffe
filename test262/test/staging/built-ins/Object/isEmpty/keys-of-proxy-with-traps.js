// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/proxy-with-traps.js
/*---
esid: sec-object.isempty
description: Each kind of key and change, on a Proxy whose traps pass each operation on to its target
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.isEmpty, Proxy, Reflect, Symbol]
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

keyCountCrowds("isEmpty", true, kind);
keyCountSweep("isEmpty", true, kind);
keyCountWalks("isEmpty", true, kind);
