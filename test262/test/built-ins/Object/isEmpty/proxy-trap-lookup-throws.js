// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-trap-lookup-throws.js
/*---
esid: sec-object.isempty
description: An exception from looking a trap up propagates
features: [Object.isEmpty, Proxy]
---*/

["ownKeys", "getOwnPropertyDescriptor"].forEach(function (trap) {
  var handler = Object.defineProperty({}, trap, {
    get: function () {
      throw new Test262Error();
    }
  });
  assert.throws(
    Test262Error,
    function () {
      return Object.isEmpty(new Proxy({ a: 1 }, handler));
    },
    trap + ": Object.isEmpty(new Proxy({ a: 1 }, handler))"
  );
});
