// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-invariant-descriptor-hides-on-non-extensible.js
/*---
esid: sec-object.size
description: Throws a TypeError when a trap denies a property of a non-extensible target
features: [Object.size, Proxy]
---*/

assert.sameValue(typeof Object.size, "function", "typeof Object.size");

// The offending key comes second, when the object is already known to have a key.
var target = Object.preventExtensions({ a: 1, b: 2 });
var proxy = new Proxy(target, {
  ownKeys: function () {
    return ["a", "b"];
  },
  getOwnPropertyDescriptor: function (target, key) {
    if (key === "a") return Object.getOwnPropertyDescriptor(target, key);
    return undefined;
  }
});

assert.throws(
  TypeError,
  function () {
    return Object.size(proxy);
  },
  "b is denied: Object.size(proxy)"
);
