// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/function-other-kinds.js
/*---
esid: sec-object.size
description: Arrow, generator and async functions have no keys, and are not called
features: [Object.size, arrow-function, async-functions, generators]
---*/

var calls = 0;

assert.sameValue(
  Object.size(() => calls++),
  0,
  "An arrow function: Object.size(() => calls++)"
);
assert.sameValue(
  Object.size(function* () {
    yield 1;
  }),
  0,
  "A generator function: Object.size(function* () { yield 1; })"
);
assert.sameValue(
  Object.size(async function () {
    calls++;
  }),
  0,
  "An async function: Object.size(async function () { calls++; })"
);
assert.sameValue(calls, 0, "Calls that Object.size made to those functions");
