// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-revoked-half-way.js
/*---
esid: sec-object.size
description: A Proxy that a trap revokes throws if and only if a key is left to inspect
features: [Object.size, Proxy, Reflect]
---*/

function revokedAt(last, target) {
  var revocable = Proxy.revocable(target, {
    getOwnPropertyDescriptor: function (target, key) {
      if (key === last) revocable.revoke();
      return Reflect.getOwnPropertyDescriptor(target, key);
    }
  });
  return revocable.proxy;
}

assert.sameValue(
  Object.size(revokedAt("b", { a: 1, b: 2 })),
  2,
  'At the last key: Object.size(revokedAt("b", { a: 1, b: 2 }))'
);
assert.sameValue(
  Object.size(revokedAt("length", [])),
  0,
  'At a last key that is non-enumerable: Object.size(revokedAt("length", []))'
);
assert.throws(
  TypeError,
  function () {
    return Object.size(revokedAt("a", { a: 1, b: 2 }));
  },
  'At the first key: Object.size(revokedAt("a", { a: 1, b: 2 }))'
);
