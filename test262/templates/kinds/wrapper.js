/*---
description: a Boolean, Number or Symbol object
---*/

var kind = {
  subjects: [
    { source: "Object(true)", keys: [] },
    { source: "Object(1)", keys: [] },
    { source: "Object(Symbol())", keys: [] }
  ],
  specialKeys: ["description"]
};
