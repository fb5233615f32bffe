// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-length-and-size-keys.js
/*---
esid: sec-object.isempty
description: Properties named "length" and "size" are keys like any other, even beside indices
features: [Object.isEmpty]
---*/

assert.sameValue(Object.isEmpty({ length: 0 }), false, "Object.isEmpty({ length: 0 })");
assert.sameValue(Object.isEmpty({ size: 0 }), false, "Object.isEmpty({ size: 0 })");
assert.sameValue(
  Object.isEmpty({ title: "Intro", length: 185 }),
  false,
  'Object.isEmpty({ title: "Intro", length: 185 })'
);
assert.sameValue(
  Object.isEmpty({ 0: "a", 1: "b", length: 2 }),
  false,
  'Object.isEmpty({ 0: "a", 1: "b", length: 2 })'
);

function inheriting(descriptors) {
  return Object.create(Object.defineProperties({}, descriptors));
}

var spliceable = inheriting({ splice: { value: function () {} } });
spliceable.length = 0;
assert.sameValue(
  Object.isEmpty(spliceable),
  false,
  "With a length of 0, and a splice method: Object.isEmpty(spliceable)"
);

var heir = inheriting({ length: { value: 3 }, size: { value: 3 } });
assert.sameValue(
  Object.isEmpty(heir),
  true,
  "With an inherited length and size: Object.isEmpty(heir)"
);
