// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/proxy.js
/*---
esid: sec-object.isempty
description: Each kind of key and change, on a Proxy without traps
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.isEmpty, Proxy, Symbol]
---*/

var kind = {
  subjects: [
    { source: "new Proxy({}, {})", keys: [] },
    { source: "new Proxy([1], {})", keys: ["0"] }
  ],
  specialKeys: ["length"]
};

keyCountCrowds("isEmpty", true, kind);
keyCountSweep("isEmpty", true, kind);
keyCountWalks("isEmpty", true, kind);
