// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-invariant-ownkeys-duplicate.js
/*---
esid: sec-object.size
description: Throws a TypeError when ownKeys lists a key twice
features: [Object.size, Proxy]
---*/

assert.sameValue(typeof Object.size, "function", "typeof Object.size");

var target = { a: 1 };
var proxy = new Proxy(target, {
  ownKeys: function () {
    return ["a", "a"];
  }
});

assert.throws(
  TypeError,
  function () {
    return Object.size(proxy);
  },
  "A duplicate: Object.size(proxy)"
);
