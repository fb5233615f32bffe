// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-exotic-own-properties.js
/*---
esid: sec-object.size
description: The properties added to a long typed array or String object are still counted
flags: [noStrict]
features: [Object.size, TypedArray]
---*/

[new Uint8Array(20000), new String(new Array(20001).join("a"))].forEach(function (obj) {
  obj.a = 1;
  assert.sameValue(
    Object.size(obj),
    20001,
    "A " + obj.constructor.name + " of 20,000 with a property: Object.size(obj)"
  );
});
