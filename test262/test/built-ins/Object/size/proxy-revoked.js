// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-revoked.js
/*---
esid: sec-object.size
description: Throws a TypeError for a revoked Proxy
features: [Object.size, Proxy]
---*/

[{}, { a: 1 }, [1], function () {}].forEach(function (target, index) {
  var revocable = Proxy.revocable(target, {});
  // No answer may outlive the revocation.
  Object.size(revocable.proxy);
  revocable.revoke();
  assert.throws(
    TypeError,
    function () {
      Object.size(revocable.proxy);
    },
    "Target " + index
  );
});
