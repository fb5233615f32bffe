// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-getters-not-called.js
/*---
esid: sec-object.isempty
description: An accessor property counts if it is enumerable, and is not called
features: [Object.isEmpty]
---*/

var calls = 0;
function accessor() {
  calls++;
}

var getter = Object.defineProperty({}, "a", { get: accessor, enumerable: true });
var setter = Object.defineProperty({}, "a", { set: accessor, enumerable: true });
var neither = Object.defineProperty({}, "a", { get: undefined, enumerable: true });

assert.sameValue(Object.isEmpty(getter), false, "A getter: Object.isEmpty(getter)");
assert.sameValue(Object.isEmpty(setter), false, "A setter: Object.isEmpty(setter)");
assert.sameValue(
  Object.isEmpty(neither),
  false,
  "Neither a getter nor a setter: Object.isEmpty(neither)"
);
assert.sameValue(
  Object.isEmpty(Object.defineProperty({}, "a", { get: accessor })),
  true,
  'A non-enumerable getter: Object.isEmpty(Object.defineProperty({}, "a", { get: accessor }))'
);
assert.sameValue(calls, 0, "Accessors that Object.isEmpty called on those objects");
