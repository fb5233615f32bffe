/*---
description: an arrow, generator or async function
features: [arrow-function, async-functions, generators]
---*/

var kind = {
  subjects: [
    { source: "() => {}", keys: [] },
    { source: "function* () {}", keys: [] },
    { source: "async function () {}", keys: [] }
  ],
  specialKeys: ["length", "name", "prototype"]
};
