/*---
description: The this value has no effect
---*/

var receivers = [undefined, null, 1, "ab", {}, { x: 1, y: 2 }, Array];

receivers.forEach(function (receiver) {
  var name = "receiver = " + (JSON.stringify(receiver) || typeof receiver);
  assert.sameValue(Object.METHOD.call(receiver, {}), RESULT(0), name);
  assert.sameValue(Object.METHOD.call(receiver, { a: 1 }), RESULT(1), name);
});
