// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-non-enumerable.js
/*---
esid: sec-object.size
description: A non-enumerable property is not counted, wherever it stands among the keys
features: [Object.size]
---*/

var obj = Object.defineProperty({}, "first", { value: 1 });
assert.sameValue(Object.size(obj), 0, "A non-enumerable property alone: Object.size(obj)");

obj.second = 2;
assert.sameValue(Object.size(obj), 1, "Before an enumerable one: Object.size(obj)");

Object.defineProperty(obj, "third", { value: 3 });
assert.sameValue(Object.size(obj), 1, "On both sides of an enumerable one: Object.size(obj)");

assert.sameValue(
  Object.size(Object.defineProperty({}, "0", { value: 1 })),
  0,
  'With an integer key: Object.size(Object.defineProperty({}, "0", { value: 1 }))'
);
