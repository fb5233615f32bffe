// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-target-revoked.js
/*---
esid: sec-object.isempty
description: The ownKeys trap of a Proxy runs even when its target is a revoked Proxy
features: [Object.isEmpty, Proxy]
---*/

var revocable = Proxy.revocable([1], {});
var proxy = new Proxy(revocable.proxy, {
  ownKeys: function () {
    throw new Test262Error();
  }
});
revocable.revoke();

assert.throws(
  Test262Error,
  function () {
    return Object.isEmpty(proxy);
  },
  "The trap's error comes before any TypeError for the target: Object.isEmpty(proxy)"
);
