// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/typedarray-shared.js
/*---
esid: sec-object.size
description: Each kind of key and change, on a typed array over shared memory from another realm
includes: [keyCountChecks.js, keyCountSweep.js]
flags: [noStrict]
features: [Object.size, SharedArrayBuffer, TypedArray, cross-realm, Symbol]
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

keyCountSweep("size", 0, kind, $262.createRealm().global);
