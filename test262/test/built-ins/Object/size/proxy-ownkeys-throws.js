// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-ownkeys-throws.js
/*---
esid: sec-object.size
description: An exception from the ownKeys trap propagates
features: [Object.size, Proxy]
---*/

var handler = {
  ownKeys: function () {
    throw new Test262Error();
  }
};

assert.throws(
  Test262Error,
  function () {
    return Object.size(new Proxy({}, handler));
  },
  "An empty object: Object.size(new Proxy({}, handler))"
);
assert.throws(
  Test262Error,
  function () {
    return Object.size(new Proxy([1], handler));
  },
  "An array: Object.size(new Proxy([1], handler))"
);
