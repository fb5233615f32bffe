// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-builtin-names-as-keys.js
/*---
esid: sec-object.size
description: A key is judged like any other when a built-in property has the same name
features: [Object.size]
---*/

var names = Object.getOwnPropertyNames(Object.prototype).concat([
  "__proto__",
  "prototype",
  "name",
  "callee",
  "message",
  "stack",
  "keys",
  "then",
  "toJSON",
  "size",
  "__count__",
  "__esModule"
]);

names.forEach(function (name) {
  var obj = Object.defineProperty({}, name, { value: 0, writable: true, enumerable: true });
  var hidden = Object.defineProperty({}, name, { value: 1 });
  assert.sameValue(Object.size(obj), 1, "The key " + name + ": Object.size(obj)");
  assert.sameValue(
    Object.size(hidden),
    0,
    "The non-enumerable key " + name + ": Object.size(hidden)"
  );
});
