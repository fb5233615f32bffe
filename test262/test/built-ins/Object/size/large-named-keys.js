// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-named-keys.js
/*---
esid: sec-object.size
description: An object with more than 2 ** 16 named keys is counted in full
flags: [noStrict]
features: [Object.size]
---*/

var obj = {};
var count = 0;

[0, 127, 128, 129, 255, 256, 257, 1020, 1024, 1025, 65536, 65537].forEach(function (target) {
  while (count < target) obj["k" + count++] = 1;
  assert.sameValue(Object.size(obj), count, count + " keys: Object.size(obj)");
});
