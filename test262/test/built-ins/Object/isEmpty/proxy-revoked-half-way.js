// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-revoked-half-way.js
/*---
esid: sec-object.isempty
description: A Proxy that a trap revokes throws if and only if a key is left to inspect
features: [Object.isEmpty, Proxy, Reflect]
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
  Object.isEmpty(revokedAt("b", { a: 1, b: 2 })),
  false,
  'At the last key: Object.isEmpty(revokedAt("b", { a: 1, b: 2 }))'
);
assert.sameValue(
  Object.isEmpty(revokedAt("length", [])),
  true,
  'At a last key that is non-enumerable: Object.isEmpty(revokedAt("length", []))'
);
assert.throws(
  TypeError,
  function () {
    return Object.isEmpty(revokedAt("a", { a: 1, b: 2 }));
  },
  'At the first key: Object.isEmpty(revokedAt("a", { a: 1, b: 2 }))'
);
