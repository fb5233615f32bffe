/*---
description: Throws a TypeError when ownKeys omits a non-configurable key
features: [Proxy]
---*/

assert.sameValue(typeof Object.METHOD, "function", "typeof Object.METHOD");

var target = Object.defineProperty({ a: 1 }, "b", { value: 2 });
var proxy = new Proxy(target, {
  ownKeys: function () {
    return ["a"];
  }
});

assert.throws(
  TypeError,
  function () {
    return Object.METHOD(proxy);
  },
  "Even a non-enumerable one"
);
