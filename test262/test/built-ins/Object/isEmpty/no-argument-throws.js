// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/no-argument-throws.js
/*---
esid: sec-object.isempty
description: Throws a TypeError when called without an argument
features: [Object.isEmpty]
---*/

assert.sameValue(typeof Object.isEmpty, "function", "typeof Object.isEmpty");
assert.throws(
  TypeError,
  function () {
    return Object.isEmpty();
  },
  "No argument: Object.isEmpty()"
);
