// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/wrapper-own-properties.js
/*---
esid: sec-object.size
description: A Boolean, Number, Symbol or BigInt object has only the keys that were added to it
features: [Object.size, BigInt, Symbol]
---*/

[true, false, 0, 2, Symbol("ab"), BigInt(2)].forEach(function (value) {
  var wrapper = Object(value);
  assert.sameValue(Object.size(wrapper), 0, String(value) + " as created: Object.size(wrapper)");
  wrapper.a = 1;
  assert.sameValue(
    Object.size(wrapper),
    1,
    String(value) + " with a property: Object.size(wrapper)"
  );
});
