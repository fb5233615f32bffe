// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/realm-of-error.js
/*---
esid: sec-object.isempty
description: The TypeError belongs to the realm of Object.isEmpty, not to that of its caller
features: [Object.isEmpty, cross-realm]
---*/

var callWithNull = $262.createRealm().global.eval("(function (fn) { return fn(null); })");

assert.throws(
  TypeError,
  function () {
    return callWithNull(Object.isEmpty);
  },
  "Called from another realm: Object.isEmpty(null)"
);
