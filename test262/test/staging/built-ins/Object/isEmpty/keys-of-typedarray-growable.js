// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/typedarray-growable.js
/*---
esid: sec-object.isempty
description: Each kind of key and change, on a typed array over growable shared memory
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.isEmpty, resizable-arraybuffer, SharedArrayBuffer, TypedArray, Symbol]
---*/

var grow = {
  name: "grown",
  run: function (array) {
    array.buffer.grow(16);
  },
  keys: { 0: true, 1: true }
};

// A typed array whose length can change has to stay extensible.
var kind = {
  subjects: [
    {
      source: "new Float64Array(new SharedArrayBuffer(0, { maxByteLength: 16 }))",
      keys: [],
      levels: [],
      changes: [grow]
    },
    {
      source: "new Float64Array(new SharedArrayBuffer(0, { maxByteLength: 16 }), 0, 0)",
      keys: [],
      levels: ["preventExtensions"],
      changes: [{ name: grow.name, run: grow.run }]
    }
  ],
  specialKeys: ["length"],
  // A typed array has no numeric keys but its elements. These are not in canonical form.
  integerKeys: ["00", "+1"]
};

keyCountCrowds("isEmpty", true, kind);
keyCountSweep("isEmpty", true, kind);
keyCountWalks("isEmpty", true, kind);
