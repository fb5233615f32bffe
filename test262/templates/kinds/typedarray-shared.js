/*---
description: a typed array over shared memory
features: [SharedArrayBuffer, TypedArray]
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
