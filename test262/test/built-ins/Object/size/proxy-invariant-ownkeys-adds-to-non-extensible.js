// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-invariant-ownkeys-adds-to-non-extensible.js
/*---
esid: sec-object.size
description: Throws a TypeError when ownKeys adds a key to a non-extensible target
features: [Object.size, Proxy]
---*/

assert.sameValue(typeof Object.size, "function", "typeof Object.size");

var target = Object.preventExtensions({ a: 1 });
var proxy = new Proxy(target, {
  ownKeys: function () {
    return ["a", "b"];
  }
});

assert.throws(
  TypeError,
  function () {
    return Object.size(proxy);
  },
  "b is added: Object.size(proxy)"
);
