// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-non-enumerable.js
/*---
esid: sec-object.isempty
description: A non-enumerable property is not counted, wherever it stands among the keys
features: [Object.isEmpty]
---*/

var obj = Object.defineProperty({}, "first", { value: 1 });
assert.sameValue(Object.isEmpty(obj), true, "A non-enumerable property alone: Object.isEmpty(obj)");

obj.second = 2;
assert.sameValue(Object.isEmpty(obj), false, "Before an enumerable one: Object.isEmpty(obj)");

Object.defineProperty(obj, "third", { value: 3 });
assert.sameValue(
  Object.isEmpty(obj),
  false,
  "On both sides of an enumerable one: Object.isEmpty(obj)"
);

assert.sameValue(
  Object.isEmpty(Object.defineProperty({}, "0", { value: 1 })),
  true,
  'With an integer key: Object.isEmpty(Object.defineProperty({}, "0", { value: 1 }))'
);
