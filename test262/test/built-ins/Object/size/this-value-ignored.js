// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/this-value-ignored.js
/*---
esid: sec-object.size
description: The this value has no effect
features: [Object.size]
---*/

var receivers = [undefined, null, 1, "ab", {}, { x: 1, y: 2 }, Array];

receivers.forEach(function (receiver) {
  var name = "receiver = " + (JSON.stringify(receiver) || typeof receiver);
  assert.sameValue(Object.size.call(receiver, {}), 0, name + ": Object.size.call(receiver, {})");
  assert.sameValue(
    Object.size.call(receiver, { a: 1 }),
    1,
    name + ": Object.size.call(receiver, { a: 1 })"
  );
});
