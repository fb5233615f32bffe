/*---
description: a mapped arguments object without arguments
features: [Symbol.iterator]
---*/

var kind = {
  subjects: [{ source: "(function (a) { return arguments; })()", keys: [] }],
  specialKeys: ["length", "callee", Symbol.iterator]
};
