/*---
description: an ArrayBuffer
features: [ArrayBuffer]
---*/

var kind = {
  subjects: [{ source: "new ArrayBuffer(8)", keys: [] }],
  specialKeys: ["byteLength"]
};
