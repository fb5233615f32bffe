// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-promise.js
/*---
esid: sec-object.size
description: The state and result of a Promise are not counted
features: [Object.size, Promise]
---*/

[new Promise(function () {}), Promise.resolve({ a: 1, b: 2 })].forEach(function (promise, index) {
  var name = ["Pending", "Fulfilled"][index];
  assert.sameValue(Object.size(promise), 0, name + ", as created: Object.size(promise)");
  promise.a = 1;
  assert.sameValue(Object.size(promise), 1, name + ", with a property: Object.size(promise)");
});
