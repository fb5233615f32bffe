/*---
description: Properties named "length" and "size" are keys like any other, even beside indices
---*/

assert.sameValue(Object.METHOD({ length: 0 }), RESULT(1));
assert.sameValue(Object.METHOD({ size: 0 }), RESULT(1));
assert.sameValue(Object.METHOD({ title: "Intro", length: 185 }), RESULT(2));
assert.sameValue(Object.METHOD({ 0: "a", 1: "b", length: 2 }), RESULT(3));

function inheriting(descriptors) {
  return Object.create(Object.defineProperties({}, descriptors));
}

var spliceable = inheriting({ splice: { value: function () {} } });
spliceable.length = 0;
assert.sameValue(Object.METHOD(spliceable), RESULT(1), "With a length of 0, and a splice method");

var heir = inheriting({ length: { value: 3 }, size: { value: 3 } });
assert.sameValue(Object.METHOD(heir), RESULT(0), "With an inherited length and size");
