// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-invariant-ownkeys-not-object.js
/*---
esid: sec-object.isempty
description: Throws a TypeError when ownKeys returns a primitive
features: [Object.isEmpty, Proxy]
---*/

assert.sameValue(typeof Object.isEmpty, "function", "typeof Object.isEmpty");

var target = { a: 1 };
var proxy = new Proxy(target, {
  ownKeys: function () {
    return "a";
  }
});

assert.throws(
  TypeError,
  function () {
    return Object.isEmpty(proxy);
  },
  "A String: Object.isEmpty(proxy)"
);
