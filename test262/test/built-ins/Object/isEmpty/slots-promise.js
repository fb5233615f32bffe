// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-promise.js
/*---
esid: sec-object.isempty
description: The state and result of a Promise are not counted
features: [Object.isEmpty, Promise]
---*/

[new Promise(function () {}), Promise.resolve({ a: 1, b: 2 })].forEach(function (promise, index) {
  var name = ["Pending", "Fulfilled"][index];
  assert.sameValue(Object.isEmpty(promise), true, name + ", as created: Object.isEmpty(promise)");
  promise.a = 1;
  assert.sameValue(
    Object.isEmpty(promise),
    false,
    name + ", with a property: Object.isEmpty(promise)"
  );
});
