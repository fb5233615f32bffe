// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-similar-keys.js
/*---
esid: sec-object.isempty
description: Two keys are counted apart, however little they differ
includes: [keyCountSimilarKeys.js]
features: [Object.isEmpty]
---*/

Object.keys(similarKeys).forEach(function (difference) {
  var keys = similarKeys[difference];
  var name = "Keys that differ in " + difference;
  var obj = {};
  obj[keys[0]] = 1;
  obj[keys[1]] = 2;
  assert.sameValue(Object.isEmpty(obj), false, name + ": Object.isEmpty(obj)");

  Object.defineProperty(obj, keys[0], { enumerable: false });
  assert.sameValue(
    Object.isEmpty(obj),
    false,
    name + ", the first non-enumerable: Object.isEmpty(obj)"
  );

  delete obj[keys[1]];
  assert.sameValue(Object.isEmpty(obj), true, name + ", the second deleted: Object.isEmpty(obj)");
});
