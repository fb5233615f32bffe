// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-builtin-made-enumerable.js
/*---
esid: sec-object.size
description: A standard property is counted once it is made enumerable, even if it was never read
features: [Object.size]
---*/

function check(obj, key) {
  assert.sameValue(Object.size(obj), 0, "Before showing " + key + ": Object.size(obj)");
  Object.defineProperty(obj, key, { enumerable: true });
  assert.sameValue(Object.size(obj), 1, "After showing " + key + ": Object.size(obj)");
  delete obj[key];
  assert.sameValue(Object.size(obj), 0, "After deleting " + key + ": Object.size(obj)");
}

check(Math, "atan2");
check(Date.prototype, "getUTCDay");
check(function () {}.prototype, "constructor");
