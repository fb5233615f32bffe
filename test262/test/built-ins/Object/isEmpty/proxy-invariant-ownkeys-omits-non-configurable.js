// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-invariant-ownkeys-omits-non-configurable.js
/*---
esid: sec-object.isempty
description: Throws a TypeError when ownKeys omits a non-configurable key
features: [Object.isEmpty, Proxy]
---*/

assert.sameValue(typeof Object.isEmpty, "function", "typeof Object.isEmpty");

var target = Object.defineProperty({ a: 1 }, "b", { value: 2 });
var proxy = new Proxy(target, {
  ownKeys: function () {
    return ["a"];
  }
});

assert.throws(
  TypeError,
  function () {
    return Object.isEmpty(proxy);
  },
  "Even a non-enumerable one: Object.isEmpty(proxy)"
);
