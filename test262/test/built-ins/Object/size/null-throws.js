// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/null-throws.js
/*---
esid: sec-object.size
description: Throws a TypeError for null
features: [Object.size]
---*/

assert.sameValue(typeof Object.size, "function", "typeof Object.size");

assert.throws(
  TypeError,
  function () {
    return Object.size(null);
  },
  "Object.size(null)"
);
