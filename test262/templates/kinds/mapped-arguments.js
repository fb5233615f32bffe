/*---
description: a mapped arguments object
features: [Symbol.iterator]
---*/

var unmap = {
  name: "0 deleted",
  run: function (args) {
    delete args[0];
  },
  keys: { 0: false }
};

var kind = {
  subjects: [
    { source: "(function (a) { return arguments; })(1)", keys: ["0"] },
    { source: "(function (a) { return arguments; })(1)", keys: ["0"], prepare: unmap },
    { source: "(function () { return arguments; })(1, 2)", keys: ["0", "1"] }
  ],
  variants: [
    "(function (a, b, c) { return arguments; })(1, 2)",
    "(function (a, a) { return arguments; })(1, 2, 3)",
    "(function (a) { (function () { a = 2; })(); return arguments; })(1)"
  ],
  specialKeys: ["length", "callee", Symbol.iterator]
};
