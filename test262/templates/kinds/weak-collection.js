/*---
description: a WeakMap or WeakSet
features: [WeakMap, WeakSet]
---*/

var kind = {
  subjects: [
    { source: "new WeakMap([[Object, 1]])", keys: [] },
    { source: "new WeakSet([Object])", keys: [] }
  ],
  specialKeys: ["size"]
};
