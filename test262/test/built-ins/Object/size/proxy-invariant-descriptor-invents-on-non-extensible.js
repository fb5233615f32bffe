// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-invariant-descriptor-invents-on-non-extensible.js
/*---
esid: sec-object.size
description: Throws a TypeError when a trap describes a property that a non-extensible target lacks
features: [Object.size, Proxy]
---*/

assert.sameValue(typeof Object.size, "function", "typeof Object.size");

var proxy = new Proxy(Object.preventExtensions({ a: 1, b: 2 }), {
  getOwnPropertyDescriptor: function (target) {
    delete target.b;
    return { value: 1, enumerable: true, configurable: true };
  }
});

assert.throws(
  TypeError,
  function () {
    return Object.size(proxy);
  },
  "b is deleted, then described: Object.size(proxy)"
);
