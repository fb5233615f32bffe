// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-builtin-names-as-keys.js
/*---
esid: sec-object.isempty
description: A key is judged like any other when a built-in property has the same name
features: [Object.isEmpty]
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
  "isEmpty",
  "__count__",
  "__esModule"
]);

names.forEach(function (name) {
  var obj = Object.defineProperty({}, name, { value: 0, writable: true, enumerable: true });
  var hidden = Object.defineProperty({}, name, { value: 1 });
  assert.sameValue(Object.isEmpty(obj), false, "The key " + name + ": Object.isEmpty(obj)");
  assert.sameValue(
    Object.isEmpty(hidden),
    true,
    "The non-enumerable key " + name + ": Object.isEmpty(hidden)"
  );
});
