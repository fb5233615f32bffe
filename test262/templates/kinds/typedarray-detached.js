/*---
description: a typed array that loses its buffer
includes: [detachArrayBuffer.js]
features: [TypedArray]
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
