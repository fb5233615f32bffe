/*---
description: a Date
---*/

var kind = {
  subjects: [
    { source: "new Date(1)", keys: [] },
    { source: "new Date(NaN)", keys: [] }
  ]
};
