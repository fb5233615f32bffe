// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/typedarray.js
/*---
esid: sec-object.isempty
description: Each kind of key and change, on a typed array
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.isEmpty, TypedArray, Symbol]
---*/

// A typed array that has elements cannot be sealed or frozen.
var kind = {
  subjects: [
    { source: "new Uint8Array(0)", keys: [] },
    { source: "new Float64Array(2)", keys: ["0", "1"], levels: ["preventExtensions"] }
  ],
  variants: ["new Uint8ClampedArray(3).subarray(1)"],
  specialKeys: ["length", "buffer", "byteLength", "byteOffset"],
  // A typed array has no numeric keys but its elements. These are not in canonical form.
  integerKeys: ["00", "+1"]
};

keyCountCrowds("isEmpty", true, kind);
keyCountSweep("isEmpty", true, kind);
keyCountWalks("isEmpty", true, kind);
