/*---
description: a SharedArrayBuffer or a DataView of one
features: [DataView, SharedArrayBuffer]
---*/

var kind = {
  subjects: [
    { source: "new SharedArrayBuffer(8)", keys: [] },
    { source: "new DataView(new SharedArrayBuffer(8))", keys: [] }
  ],
  specialKeys: ["byteLength"]
};
