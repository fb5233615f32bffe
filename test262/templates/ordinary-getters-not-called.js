/*---
description: An accessor property counts if it is enumerable, and is not called
---*/

var calls = 0;
function accessor() {
  calls++;
}

var getter = Object.defineProperty({}, "a", { get: accessor, enumerable: true });
var setter = Object.defineProperty({}, "a", { set: accessor, enumerable: true });
var neither = Object.defineProperty({}, "a", { get: undefined, enumerable: true });

assert.sameValue(Object.METHOD(getter), RESULT(1), "A getter");
assert.sameValue(Object.METHOD(setter), RESULT(1), "A setter");
assert.sameValue(Object.METHOD(neither), RESULT(1), "Neither a getter nor a setter");
assert.sameValue(
  Object.METHOD(Object.defineProperty({}, "a", { get: accessor })),
  RESULT(0),
  "A non-enumerable getter"
);
assert.sameValue(calls, 0, "Accessors that Object.METHOD called on those objects");
