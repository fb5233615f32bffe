// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/undefined-throws.js
/*---
esid: sec-object.size
description: Throws a TypeError for undefined
features: [Object.size]
---*/

assert.sameValue(typeof Object.size, "function", "typeof Object.size");

assert.throws(
  TypeError,
  function () {
    return Object.size(undefined);
  },
  "Object.size(undefined)"
);
assert.throws(
  TypeError,
  function () {
    return Object.size(undefined, {});
  },
  "undefined, before an object: Object.size(undefined, {})"
);
