// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/no-argument-throws.js
/*---
esid: sec-object.isempty
description: Throws a TypeError when called without an argument
features: [Object.isEmpty]
---*/

assert.sameValue(typeof Object.isEmpty, "function", "Object.isEmpty is a function");
assert.throws(
  TypeError,
  function () {
    Object.isEmpty();
  },
  "No argument"
);
