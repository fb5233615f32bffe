/*---
description: a Proxy whose traps pass each operation on to its target
features: [Proxy, Reflect]
---*/

// Reflect has a function for each trap, with the trap's name and parameters.
var kind = {
  subjects: [{ source: "new Proxy({}, Reflect)", keys: [] }],
  variants: [
    "new Proxy([1, , 2], Reflect)",
    "new Proxy(new String('a'), Reflect)",
    "new Proxy(new Proxy({ a: 1 }, Reflect), Reflect)"
  ],
  specialKeys: ["length"]
};
