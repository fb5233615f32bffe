/*---
description: an ordinary object
features: [Symbol.toStringTag]
---*/

var kind = {
  subjects: [
    {
      source: "{}",
      keys: [],
      loops: [
        ["o.a = 1", "delete o.a"],
        ["o[0] = 1", "delete o[0]"]
      ]
    },
    { source: "{ a: undefined, 0: undefined }", keys: ["0", "a"] }
  ],
  variants: [
    "{ get a() {}, set 0(v) {} }",
    'JSON.parse(\'{ "a": 1, "a": 2, "9": 3 }\')',
    "new function () { this.a = this.b = 1; }()"
  ],
  specialKeys: ["length", "size", "constructor", "__proto__", Symbol.toStringTag],
  thorough: true
};
