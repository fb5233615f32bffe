// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-promise.js
/*---
esid: sec-object.isempty
description: The state and result of a Promise are not counted
features: [Object.isEmpty, Promise]
---*/

[new Promise(function () {}), Promise.resolve({ a: 1, b: 2 })].forEach(function (promise, index) {
  assert.sameValue(Object.isEmpty(promise), true, "Promise " + index + " as created");
  promise.a = 1;
  assert.sameValue(Object.isEmpty(promise), false, "Promise " + index + " with a property");
});
