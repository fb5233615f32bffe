// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-builtin-made-enumerable.js
/*---
esid: sec-object.isempty
description: A standard property is counted once it is made enumerable, even if it was never read
features: [Object.isEmpty]
---*/

function check(obj, key) {
  assert.sameValue(Object.isEmpty(obj), true, "Before showing " + key + ": Object.isEmpty(obj)");
  Object.defineProperty(obj, key, { enumerable: true });
  assert.sameValue(Object.isEmpty(obj), false, "After showing " + key + ": Object.isEmpty(obj)");
  delete obj[key];
  assert.sameValue(Object.isEmpty(obj), true, "After deleting " + key + ": Object.isEmpty(obj)");
}

check(Math, "atan2");
check(Date.prototype, "getUTCDay");
check(function () {}.prototype, "constructor");
