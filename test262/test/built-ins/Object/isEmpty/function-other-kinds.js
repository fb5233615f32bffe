// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/function-other-kinds.js
/*---
esid: sec-object.isempty
description: Arrow, generator and async functions have no keys, and are not called
features: [Object.isEmpty, arrow-function, async-functions, generators]
---*/

var calls = 0;

assert.sameValue(
  Object.isEmpty(() => calls++),
  true,
  "An arrow function: Object.isEmpty(() => calls++)"
);
assert.sameValue(
  Object.isEmpty(function* () {
    yield 1;
  }),
  true,
  "A generator function: Object.isEmpty(function* () { yield 1; })"
);
assert.sameValue(
  Object.isEmpty(async function () {
    calls++;
  }),
  true,
  "An async function: Object.isEmpty(async function () { calls++; })"
);
assert.sameValue(calls, 0, "Calls that Object.isEmpty made to those functions");
