// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-unusual-keys.js
/*---
esid: sec-object.size
description: Every String is a key, and different Strings are different keys
features: [Object.size]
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
  assert.sameValue(Object.size(one), 1, "The key " + JSON.stringify(key) + ": Object.size(one)");
  Object.defineProperty(one, key, { enumerable: false });
  assert.sameValue(
    Object.size(one),
    0,
    "The non-enumerable key " + JSON.stringify(key) + ": Object.size(one)"
  );
});
assert.sameValue(Object.size(all), keys.length, "All together: Object.size(all)");
