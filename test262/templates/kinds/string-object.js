/*---
description: a String object
---*/

var kind = {
  subjects: [
    { source: "new String('')", keys: [] },
    { source: "new String('ab')", keys: ["0", "1"] }
  ],
  variants: ["new String('\\ud83d\\ude00')"],
  specialKeys: ["2", "-0"]
};
