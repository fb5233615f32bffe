// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/is-htmldda.js
/*---
esid: sec-object.isempty
description: An object that is loosely equal to undefined is still an object
features: [Object.isEmpty, IsHTMLDDA]
---*/

var obj = $262.IsHTMLDDA;
var count = Object.getOwnPropertyNames(obj).filter(function (key) {
  return Object.getOwnPropertyDescriptor(obj, key).enumerable;
}).length;

assert.sameValue(
  Object.isEmpty(obj),
  count === 0,
  "The keys that the host gave it: Object.isEmpty(obj)"
);
assert.sameValue(
  Object.isEmpty([obj]),
  false,
  "As the only element of an array: Object.isEmpty([obj])"
);
