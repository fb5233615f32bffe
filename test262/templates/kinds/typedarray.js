/*---
description: a typed array
features: [TypedArray]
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
