// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/typedarray-resizable.js
/*---
esid: sec-object.size
description: Each kind of key and change, on a typed array over a resizable buffer
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.size, ArrayBuffer, resizable-arraybuffer, TypedArray, Symbol]
---*/

function resize(bytes, keys) {
  return {
    name: "resized to " + bytes,
    run: function (array) {
      array.buffer.resize(bytes);
    },
    keys: keys
  };
}

var none = { 0: false, 1: false };
var both = { 0: true, 1: true };

// A typed array whose length can change has to stay extensible.
var kind = {
  subjects: [
    {
      source: "new Int32Array(new ArrayBuffer(8, { maxByteLength: 16 }), 4)",
      keys: ["0"],
      levels: [],
      changes: [resize(7, none), resize(12, both), resize(0, none)]
    },
    {
      source: "new Int32Array(new ArrayBuffer(8, { maxByteLength: 16 }), 8)",
      keys: [],
      levels: [],
      changes: [resize(16, both)],
      loops: [["o.buffer.resize(12)", "o.buffer.resize(8)"]]
    },
    {
      source: "new Int32Array(new ArrayBuffer(8, { maxByteLength: 16 }), 0, 2)",
      keys: ["0", "1"],
      levels: [],
      changes: [resize(16, both), resize(7, none)]
    },
    {
      source: "new Int32Array(new ArrayBuffer(8, { maxByteLength: 16 }), 0, 2)",
      keys: ["0", "1"],
      levels: [],
      prepare: resize(7, none),
      changes: [resize(8, both)]
    }
  ],
  specialKeys: ["length"],
  // A typed array has no numeric keys but its elements. These are not in canonical form.
  integerKeys: ["00", "+1"]
};

keyCountCrowds("size", 0, kind);
keyCountSweep("size", 0, kind);
keyCountWalks("size", 0, kind);
