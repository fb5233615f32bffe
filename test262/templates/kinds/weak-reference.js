/*---
description: a WeakRef or FinalizationRegistry
features: [FinalizationRegistry, WeakRef]
---*/

var kind = {
  subjects: [
    { source: "new WeakRef({ x: 1 })", keys: [] },
    { source: "new FinalizationRegistry(Object)", keys: [] }
  ]
};
