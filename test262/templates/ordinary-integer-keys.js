/*---
description: Keys that are or resemble integers each count once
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
  assert.sameValue(Object.METHOD(one), RESULT(1), "The key " + key);
  Object.defineProperty(one, key, { enumerable: false });
  assert.sameValue(Object.METHOD(one), RESULT(0), "The non-enumerable key " + key);
});
assert.sameValue(Object.METHOD(all), RESULT(keys.length), "All together");
