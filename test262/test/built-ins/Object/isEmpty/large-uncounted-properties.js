// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-uncounted-properties.js
/*---
esid: sec-object.isempty
description: In a large object, non-enumerable and inherited properties are still not counted
flags: [noStrict]
features: [Object.isEmpty]
---*/

var prototype = {};
var obj = Object.create(prototype);
for (var i = 0; i < 2000; i++) {
  prototype["inherited" + i] = i;
  Object.defineProperty(obj, "hidden" + i, { value: i });
  Object.defineProperty(obj, i, { value: i });
}
assert.sameValue(Object.isEmpty(obj), true, "No enumerable own property: Object.isEmpty(obj)");

obj.last = 1;
assert.sameValue(Object.isEmpty(obj), false, "One, after all the others: Object.isEmpty(obj)");
