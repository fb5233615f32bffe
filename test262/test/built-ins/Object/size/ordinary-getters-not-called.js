// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-getters-not-called.js
/*---
esid: sec-object.size
description: An accessor property counts if it is enumerable, and is not called
features: [Object.size]
---*/

var calls = 0;
function accessor() {
  calls++;
}

var getter = Object.defineProperty({}, "a", { get: accessor, enumerable: true });
var setter = Object.defineProperty({}, "a", { set: accessor, enumerable: true });
var neither = Object.defineProperty({}, "a", { get: undefined, enumerable: true });

assert.sameValue(Object.size(getter), 1, "A getter: Object.size(getter)");
assert.sameValue(Object.size(setter), 1, "A setter: Object.size(setter)");
assert.sameValue(Object.size(neither), 1, "Neither a getter nor a setter: Object.size(neither)");
assert.sameValue(
  Object.size(Object.defineProperty({}, "a", { get: accessor })),
  0,
  'A non-enumerable getter: Object.size(Object.defineProperty({}, "a", { get: accessor }))'
);
assert.sameValue(calls, 0, "Accessors that Object.size called on those objects");
