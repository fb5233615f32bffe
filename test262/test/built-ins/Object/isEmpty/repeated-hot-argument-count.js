// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/repeated-hot-argument-count.js
/*---
esid: sec-object.isempty
description: A call that has run many times takes its first argument, however many it has
flags: [noStrict]
features: [Object.isEmpty]
---*/

var none = {};
var two = { a: 1, b: 2 };

function withoutArguments() {
  Object.isEmpty();
}

for (var i = 0; i < 200; i++) {
  assert.sameValue(
    Object.isEmpty(none, two),
    true,
    "Two arguments, call " + i + ": Object.isEmpty(none, two)"
  );
  assert.sameValue(
    Object.isEmpty(two, none, none),
    false,
    "Three arguments, call " + i + ": Object.isEmpty(two, none, none)"
  );
  assert.sameValue(
    Object.isEmpty(i < 100 ? none : two, none),
    i < 100 ? true : false,
    "Only the first of two arguments changes, call " +
      i +
      ": Object.isEmpty(i < 100 ? none : two, none)"
  );
  assert.sameValue(
    Object.isEmpty.call(two, none),
    true,
    "Through call, call " + i + ": Object.isEmpty.call(two, none)"
  );
  assert.sameValue(
    Object.isEmpty.apply(none, i < 100 ? [two] : [two, none]),
    false,
    "Through apply, call " + i + ": Object.isEmpty.apply(none, i < 100 ? [two] : [two, none])"
  );
  assert.throws(TypeError, withoutArguments, "Call " + i + ": Object.isEmpty()");
}
