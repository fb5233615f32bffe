// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-unusual-keys.js
/*---
esid: sec-object.isempty
description: Every String is a key, and different Strings are different keys
features: [Object.isEmpty]
---*/

var keys = [
  "",
  " ",
  "a",
  "A",
  "a,b",
  "a.b",
  "_a",
  "__a__",
  "$a",
  "@@a",
  "Symbol(a)",
  "undefined",
  "\u0000",
  "\u00e9",
  "e\u0301",
  "\ud800"
];
var all = {};

keys.forEach(function (key) {
  var one = {};
  one[key] = all[key] = 1;
  assert.sameValue(
    Object.isEmpty(one),
    false,
    "The key " + JSON.stringify(key) + ": Object.isEmpty(one)"
  );
  Object.defineProperty(one, key, { enumerable: false });
  assert.sameValue(
    Object.isEmpty(one),
    true,
    "The non-enumerable key " + JSON.stringify(key) + ": Object.isEmpty(one)"
  );
});
assert.sameValue(Object.isEmpty(all), keys.length === 0, "All together: Object.isEmpty(all)");
