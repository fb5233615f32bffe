// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/undefined-throws.js
/*---
esid: sec-object.isempty
description: Throws a TypeError for undefined
features: [Object.isEmpty]
---*/

assert.sameValue(typeof Object.isEmpty, "function", "typeof Object.isEmpty");

assert.throws(
  TypeError,
  function () {
    return Object.isEmpty(undefined);
  },
  "Object.isEmpty(undefined)"
);
assert.throws(
  TypeError,
  function () {
    return Object.isEmpty(undefined, {});
  },
  "undefined, before an object: Object.isEmpty(undefined, {})"
);
