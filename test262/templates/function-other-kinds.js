/*---
description: Arrow, generator and async functions have no keys, and are not called
features: [arrow-function, async-functions, generators]
---*/

var calls = 0;

assert.sameValue(
  Object.METHOD(() => calls++),
  RESULT(0),
  "An arrow function"
);
assert.sameValue(
  Object.METHOD(function* () {
    yield 1;
  }),
  RESULT(0),
  "A generator function"
);
assert.sameValue(
  Object.METHOD(async function () {
    calls++;
  }),
  RESULT(0),
  "An async function"
);
assert.sameValue(calls, 0, "Calls that Object.METHOD made to those functions");
