/*---
description: an iterator
features: [generators, Symbol.iterator]
---*/

var kind = {
  subjects: [
    { source: "(function* () { yield 1; })()", keys: [] },
    { source: "[1][Symbol.iterator]()", keys: [] }
  ],
  specialKeys: ["next"]
};
