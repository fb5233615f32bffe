/*---
description: an object that has or is a custom prototype
---*/

var kind = {
  subjects: [
    { source: "Object.create({ a: 1, 0: 1 })", keys: [] },
    { source: "(function () {}).prototype", keys: [] }
  ],
  specialKeys: ["constructor"]
};
