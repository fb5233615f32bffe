/*---
description: a Map or Set
features: [Map, Set]
---*/

var clear = {
  name: "cleared",
  run: function (collection) {
    collection.clear();
  }
};

var kind = {
  subjects: [
    { source: "new Map([['a', 1]])", keys: [], changes: [clear] },
    { source: "new Set(['a', 'b'])", keys: [], changes: [clear] }
  ],
  specialKeys: ["size"]
};
