/*---
description: The state and result of a Promise are not counted
features: [Promise]
---*/

[new Promise(function () {}), Promise.resolve({ a: 1, b: 2 })].forEach(function (promise, index) {
  var name = ["Pending", "Fulfilled"][index];
  assert.sameValue(Object.METHOD(promise), RESULT(0), name + ", as created");
  promise.a = 1;
  assert.sameValue(Object.METHOD(promise), RESULT(1), name + ", with a property");
});
