/*---
description: A call that has run many times takes its first argument, however many it has
flags: [noStrict]
---*/

var none = {};
var two = { a: 1, b: 2 };

function withoutArguments() {
  Object.METHOD();
}

for (var i = 0; i < 200; i++) {
  assert.sameValue(Object.METHOD(none, two), RESULT(0), "Two arguments, call " + i);
  assert.sameValue(Object.METHOD(two, none, none), RESULT(2), "Three arguments, call " + i);
  assert.sameValue(
    Object.METHOD(i < 100 ? none : two, none),
    i < 100 ? RESULT(0) : RESULT(2),
    "Only the first of two arguments changes, call " + i
  );
  assert.sameValue(Object.METHOD.call(two, none), RESULT(0), "Through call, call " + i);
  assert.sameValue(
    Object.METHOD.apply(none, i < 100 ? [two] : [two, none]),
    RESULT(2),
    "Through apply, call " + i
  );
  assert.throws(TypeError, withoutArguments, "Call " + i + ": Object.METHOD()");
}
