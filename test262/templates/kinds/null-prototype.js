/*---
description: an object without a prototype
---*/

var kind = {
  subjects: [
    { source: "Object.create(null)", keys: [] },
    { source: "Object.setPrototypeOf({ b: 1 }, null)", keys: ["b"] }
  ],
  specialKeys: ["length", "constructor", "__proto__"]
};
