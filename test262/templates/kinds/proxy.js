/*---
description: a Proxy without traps
features: [Proxy]
---*/

var kind = {
  subjects: [
    { source: "new Proxy({}, {})", keys: [] },
    { source: "new Proxy([1], {})", keys: ["0"] }
  ],
  specialKeys: ["length"]
};
