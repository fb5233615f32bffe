// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-trap-not-callable.js
/*---
esid: sec-object.size
description: Throws a TypeError for a trap that is not callable
features: [Object.size, Proxy]
---*/

assert.sameValue(typeof Object.size, "function", "typeof Object.size");

assert.throws(
  TypeError,
  function () {
    return Object.size(new Proxy({ a: 1 }, { ownKeys: {} }));
  },
  "ownKeys: Object.size(new Proxy({ a: 1 }, { ownKeys: {} }))"
);
assert.throws(
  TypeError,
  function () {
    return Object.size(new Proxy({ a: 1 }, { getOwnPropertyDescriptor: {} }));
  },
  "getOwnPropertyDescriptor: Object.size(new Proxy({ a: 1 }, { getOwnPropertyDescriptor: {} }))"
);
