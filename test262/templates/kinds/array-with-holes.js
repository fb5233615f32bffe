/*---
description: an array with holes
---*/

var truncate = {
  name: "length set to 0",
  run: function (array) {
    array.length = 0;
  },
  keys: { 0: false, 1: false, 7: false, 4294967294: false }
};

var kind = {
  subjects: [
    { source: "new Array(8)", keys: [], changes: [truncate], loops: [["o[0] = 1", "delete o[0]"]] },
    { source: "[, 0.5, ,]", keys: ["1"], changes: [truncate] }
  ],
  variants: ["new Array(2000)", "Object.assign([], { 5000: 1 })"],
  specialKeys: ["1"]
};
