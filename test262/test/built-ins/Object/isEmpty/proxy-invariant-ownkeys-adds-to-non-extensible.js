// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-invariant-ownkeys-adds-to-non-extensible.js
/*---
esid: sec-object.isempty
description: Throws a TypeError when ownKeys adds a key to a non-extensible target
features: [Object.isEmpty, Proxy]
---*/

assert.sameValue(typeof Object.isEmpty, "function", "typeof Object.isEmpty");

var target = Object.preventExtensions({ a: 1 });
var proxy = new Proxy(target, {
  ownKeys: function () {
    return ["a", "b"];
  }
});

assert.throws(
  TypeError,
  function () {
    return Object.isEmpty(proxy);
  },
  "b is added: Object.isEmpty(proxy)"
);
