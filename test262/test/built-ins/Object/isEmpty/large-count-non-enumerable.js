// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-count-non-enumerable.js
/*---
esid: sec-object.isempty
description: 2 ** 16 non-enumerable properties are not counted, until one is made enumerable
flags: [noStrict]
features: [Object.isEmpty]
---*/

function check(obj, prefix, name) {
  var descriptor = { value: 1, configurable: true };
  for (var i = 0; i < 65536; i++) Object.defineProperty(obj, prefix + i, descriptor);
  assert.sameValue(Object.isEmpty(obj), true, "Non-enumerable " + name + ": Object.isEmpty(obj)");
  Object.defineProperty(obj, prefix + 65535, { enumerable: true });
  assert.sameValue(
    Object.isEmpty(obj),
    false,
    "The last of the " + name + " made enumerable: Object.isEmpty(obj)"
  );
}

check({}, "k", "names");
check([], "", "elements");
