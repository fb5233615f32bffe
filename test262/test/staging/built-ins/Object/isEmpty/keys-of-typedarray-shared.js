// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/typedarray-shared.js
/*---
esid: sec-object.isempty
description: Each kind of key and change, on a typed array over shared memory
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.isEmpty, SharedArrayBuffer, TypedArray, Symbol]
---*/

// A typed array that has elements cannot be sealed or frozen.
var kind = {
  subjects: [
    { source: "new Int32Array(new SharedArrayBuffer(8), 8)", keys: [] },
    {
      source: "new Int32Array(new SharedArrayBuffer(8))",
      keys: ["0", "1"],
      levels: ["preventExtensions"]
    }
  ],
  specialKeys: ["length"],
  // A typed array has no numeric keys but its elements. These are not in canonical form.
  integerKeys: ["00", "+1"]
};

keyCountCrowds("isEmpty", true, kind);
keyCountSweep("isEmpty", true, kind);
keyCountWalks("isEmpty", true, kind);
