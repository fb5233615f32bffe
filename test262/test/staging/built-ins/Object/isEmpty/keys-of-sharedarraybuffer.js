// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/sharedarraybuffer.js
/*---
esid: sec-object.isempty
description: Each kind of key and change, on a SharedArrayBuffer or a DataView of one
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.isEmpty, DataView, SharedArrayBuffer, Symbol]
---*/

var kind = {
  subjects: [
    { source: "new SharedArrayBuffer(8)", keys: [] },
    { source: "new DataView(new SharedArrayBuffer(8))", keys: [] }
  ],
  specialKeys: ["byteLength"]
};

keyCountCrowds("isEmpty", true, kind);
keyCountSweep("isEmpty", true, kind);
keyCountWalks("isEmpty", true, kind);
