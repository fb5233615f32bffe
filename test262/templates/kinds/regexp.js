/*---
description: a regular expression
---*/

var kind = {
  subjects: [{ source: "/a/g", keys: [] }],
  specialKeys: ["source", "flags"]
};
