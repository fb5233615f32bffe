/*---
description: Throws a TypeError when a trap describes a property that a non-extensible target lacks
features: [Proxy]
---*/

assert.sameValue(typeof Object.METHOD, "function", "typeof Object.METHOD");

var proxy = new Proxy(Object.preventExtensions({ a: 1, b: 2 }), {
  getOwnPropertyDescriptor: function (target) {
    delete target.b;
    return { value: 1, enumerable: true, configurable: true };
  }
});

assert.throws(
  TypeError,
  function () {
    return Object.METHOD(proxy);
  },
  "b is deleted, then described"
);
