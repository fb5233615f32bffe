/*---
description: Every String is a key, and different Strings are different keys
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
  assert.sameValue(Object.METHOD(one), RESULT(1), "The key " + JSON.stringify(key));
  Object.defineProperty(one, key, { enumerable: false });
  assert.sameValue(Object.METHOD(one), RESULT(0), "The non-enumerable key " + JSON.stringify(key));
});
assert.sameValue(Object.METHOD(all), RESULT(keys.length), "All together");
