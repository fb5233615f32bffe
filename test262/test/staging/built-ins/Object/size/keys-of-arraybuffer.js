// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/arraybuffer.js
/*---
esid: sec-object.size
description: Each kind of key and change, on an ArrayBuffer
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.size, ArrayBuffer, Symbol]
---*/

var kind = {
  subjects: [{ source: "new ArrayBuffer(8)", keys: [] }],
  specialKeys: ["byteLength"]
};

keyCountCrowds("size", 0, kind);
keyCountSweep("size", 0, kind);
keyCountWalks("size", 0, kind);
