/*---
description: a Promise
features: [Promise]
---*/

var kind = {
  subjects: [{ source: "Promise.resolve({ x: 1 })", keys: [] }],
  specialKeys: ["then", "constructor"]
};
