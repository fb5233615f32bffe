/*---
description: an ordinary object
features: [Symbol.toStringTag]
---*/

var kind = {
  subjects: [
    { source: "{}", keys: [] },
    { source: "{ a: undefined, 0: undefined }", keys: ["0", "a"] }
  ],
  specialKeys: ["length", "size", "constructor", "__proto__", Symbol.toStringTag]
};
