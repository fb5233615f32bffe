// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-integer-keys.js
/*---
esid: sec-object.size
description: Keys that are or resemble integers each count once
features: [Object.size]
---*/

var keys = [
  "0",
  "1",
  "01",
  "-0",
  "-1",
  "1.5",
  "1e3",
  "NaN",
  "2147483648",
  "4294967294",
  "4294967295",
  "4294967296",
  "9007199254740992"
];
var all = {};

keys.forEach(function (key) {
  var one = {};
  one[key] = all[key] = 1;
  assert.sameValue(Object.size(one), 1, "The key " + key + ": Object.size(one)");
  Object.defineProperty(one, key, { enumerable: false });
  assert.sameValue(Object.size(one), 0, "The non-enumerable key " + key + ": Object.size(one)");
});
assert.sameValue(Object.size(all), keys.length, "All together: Object.size(all)");
