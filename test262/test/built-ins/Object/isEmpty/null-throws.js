// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/null-throws.js
/*---
esid: sec-object.isempty
description: Throws a TypeError for null
features: [Object.isEmpty]
---*/

assert.sameValue(typeof Object.isEmpty, "function", "typeof Object.isEmpty");

assert.throws(
  TypeError,
  function () {
    return Object.isEmpty(null);
  },
  "Object.isEmpty(null)"
);
