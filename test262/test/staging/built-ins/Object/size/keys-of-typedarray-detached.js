// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/typedarray-detached.js
/*---
esid: sec-object.size
description: Each kind of key and change, on a typed array that loses its buffer
includes: [detachArrayBuffer.js, keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.size, TypedArray, Symbol]
---*/

var detach = {
  name: "detached",
  run: function (array) {
    $DETACHBUFFER(array.buffer);
  },
  keys: { 0: false, 1: false }
};

// A typed array that has elements cannot be sealed or frozen, and hosts differ on a detached one.
var kind = {
  subjects: [
    {
      source: "new Int16Array(2)",
      keys: ["0", "1"],
      levels: ["preventExtensions"],
      changes: [detach]
    },
    {
      source: "new Int16Array(2)",
      keys: ["0", "1"],
      levels: ["preventExtensions"],
      prepare: detach
    }
  ],
  specialKeys: ["length"],
  // A typed array has no numeric keys but its elements. These are not in canonical form.
  integerKeys: ["00", "+1"]
};

keyCountCrowds("size", 0, kind);
keyCountSweep("size", 0, kind);
keyCountWalks("size", 0, kind);
