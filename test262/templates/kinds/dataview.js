/*---
description: a DataView
features: [ArrayBuffer, DataView]
---*/

var kind = {
  subjects: [{ source: "new DataView(new ArrayBuffer(8))", keys: [] }],
  specialKeys: ["buffer", "byteLength", "byteOffset"]
};
