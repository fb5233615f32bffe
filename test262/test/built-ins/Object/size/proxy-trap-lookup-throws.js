// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-trap-lookup-throws.js
/*---
esid: sec-object.size
description: An exception from looking a trap up propagates
features: [Object.size, Proxy]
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
      return Object.size(new Proxy({ a: 1 }, handler));
    },
    trap + ": Object.size(new Proxy({ a: 1 }, handler))"
  );
});
