// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-length-and-size-keys.js
/*---
esid: sec-object.size
description: Properties named "length" and "size" are keys like any other, even beside indices
features: [Object.size]
---*/

assert.sameValue(Object.size({ length: 0 }), 1, "Object.size({ length: 0 })");
assert.sameValue(Object.size({ size: 0 }), 1, "Object.size({ size: 0 })");
assert.sameValue(
  Object.size({ title: "Intro", length: 185 }),
  2,
  'Object.size({ title: "Intro", length: 185 })'
);
assert.sameValue(
  Object.size({ 0: "a", 1: "b", length: 2 }),
  3,
  'Object.size({ 0: "a", 1: "b", length: 2 })'
);

function inheriting(descriptors) {
  return Object.create(Object.defineProperties({}, descriptors));
}

var spliceable = inheriting({ splice: { value: function () {} } });
spliceable.length = 0;
assert.sameValue(
  Object.size(spliceable),
  1,
  "With a length of 0, and a splice method: Object.size(spliceable)"
);

var heir = inheriting({ length: { value: 3 }, size: { value: 3 } });
assert.sameValue(Object.size(heir), 0, "With an inherited length and size: Object.size(heir)");
