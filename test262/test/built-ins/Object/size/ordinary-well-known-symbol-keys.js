// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-well-known-symbol-keys.js
/*---
esid: sec-object.size
description: A property whose key is a well-known Symbol is not counted
features: [Object.size, Symbol]
---*/

Object.getOwnPropertyNames(Symbol).forEach(function (name) {
  if (typeof Symbol[name] !== "symbol") return;
  var obj = Object.defineProperty({}, Symbol[name], { value: 1, enumerable: true });
  assert.sameValue(Object.size(obj), 0, "Symbol." + name + ": Object.size(obj)");
});
