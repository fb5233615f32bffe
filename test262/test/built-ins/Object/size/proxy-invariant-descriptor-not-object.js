// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-invariant-descriptor-not-object.js
/*---
esid: sec-object.size
description: Throws a TypeError when a trap describes a property with a primitive
features: [Object.size, Proxy]
---*/

assert.sameValue(typeof Object.size, "function", "typeof Object.size");

// The offending key comes second, when the object is already known to have a key.
var target = { a: 1, b: 2 };
var proxy = new Proxy(target, {
  ownKeys: function () {
    return ["a", "b"];
  },
  getOwnPropertyDescriptor: function (target, key) {
    if (key === "a") return Object.getOwnPropertyDescriptor(target, key);
    return null;
  }
});

assert.throws(
  TypeError,
  function () {
    return Object.size(proxy);
  },
  "null: Object.size(proxy)"
);
