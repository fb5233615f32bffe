// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-revoked.js
/*---
esid: sec-object.isempty
description: Throws a TypeError for a revoked Proxy
features: [Object.isEmpty, Proxy]
---*/

[{}, { a: 1 }, [1], function () {}].forEach(function (target) {
  var revocable = Proxy.revocable(target, {});
  // No answer may outlive the revocation.
  Object.isEmpty(revocable.proxy);
  revocable.revoke();
  assert.throws(
    TypeError,
    function () {
      return Object.isEmpty(revocable.proxy);
    },
    "A revoked Proxy of " +
      (JSON.stringify(target) || "a function") +
      ": Object.isEmpty(revocable.proxy)"
  );
});
