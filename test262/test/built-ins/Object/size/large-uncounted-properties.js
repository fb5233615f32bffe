// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-uncounted-properties.js
/*---
esid: sec-object.size
description: In a large object, non-enumerable and inherited properties are still not counted
flags: [noStrict]
features: [Object.size]
---*/

var prototype = {};
var obj = Object.create(prototype);
for (var i = 0; i < 2000; i++) {
  prototype["inherited" + i] = i;
  Object.defineProperty(obj, "hidden" + i, { value: i });
  Object.defineProperty(obj, i, { value: i });
}
assert.sameValue(Object.size(obj), 0, "No enumerable own property: Object.size(obj)");

obj.last = 1;
assert.sameValue(Object.size(obj), 1, "One, after all the others: Object.size(obj)");
