/*---
description: Two keys are counted apart, however little they differ
includes: [keyCountSimilarKeys.js]
---*/

Object.keys(similarKeys).forEach(function (difference) {
  var keys = similarKeys[difference];
  var name = "Keys that differ in " + difference;
  var obj = {};
  obj[keys[0]] = 1;
  obj[keys[1]] = 2;
  assert.sameValue(Object.METHOD(obj), RESULT(2), name);

  Object.defineProperty(obj, keys[0], { enumerable: false });
  assert.sameValue(Object.METHOD(obj), RESULT(1), name + ", the first non-enumerable");

  delete obj[keys[1]];
  assert.sameValue(Object.METHOD(obj), RESULT(0), name + ", the second deleted");
});
