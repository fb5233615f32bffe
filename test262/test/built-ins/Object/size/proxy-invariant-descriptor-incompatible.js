// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-invariant-descriptor-incompatible.js
/*---
esid: sec-object.size
description: Throws a TypeError when a trap misstates the enumerability of a non-configurable property
features: [Object.size, Proxy]
---*/

assert.sameValue(typeof Object.size, "function", "typeof Object.size");

// The offending key comes second, when the object is already known to have a key.
var target = Object.defineProperty({ a: 1 }, "b", { value: 2 });
var proxy = new Proxy(target, {
  ownKeys: function () {
    return ["a", "b"];
  },
  getOwnPropertyDescriptor: function (target, key) {
    if (key === "a") return Object.getOwnPropertyDescriptor(target, key);
    return { value: 2, enumerable: true };
  }
});

assert.throws(
  TypeError,
  function () {
    return Object.size(proxy);
  },
  "b is called enumerable: Object.size(proxy)"
);
