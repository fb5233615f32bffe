// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-invariant-ownkeys-omits-from-non-extensible.js
/*---
esid: sec-object.size
description: Throws a TypeError when ownKeys omits a key of a non-extensible target
features: [Object.size, Proxy]
---*/

assert.sameValue(typeof Object.size, "function", "typeof Object.size");

var target = Object.preventExtensions({ a: 1, b: 2 });
var proxy = new Proxy(target, {
  ownKeys: function () {
    return ["a"];
  }
});

assert.throws(
  TypeError,
  function () {
    return Object.size(proxy);
  },
  "b is omitted: Object.size(proxy)"
);
