// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/repeated-hot-argument-count.js
/*---
esid: sec-object.size
description: A call that has run many times takes its first argument, however many it has
flags: [noStrict]
features: [Object.size]
---*/

var none = {};
var two = { a: 1, b: 2 };

function withoutArguments() {
  Object.size();
}

for (var i = 0; i < 200; i++) {
  assert.sameValue(
    Object.size(none, two),
    0,
    "Two arguments, call " + i + ": Object.size(none, two)"
  );
  assert.sameValue(
    Object.size(two, none, none),
    2,
    "Three arguments, call " + i + ": Object.size(two, none, none)"
  );
  assert.sameValue(
    Object.size(i < 100 ? none : two, none),
    i < 100 ? 0 : 2,
    "Only the first of two arguments changes, call " +
      i +
      ": Object.size(i < 100 ? none : two, none)"
  );
  assert.sameValue(
    Object.size.call(two, none),
    0,
    "Through call, call " + i + ": Object.size.call(two, none)"
  );
  assert.sameValue(
    Object.size.apply(none, i < 100 ? [two] : [two, none]),
    2,
    "Through apply, call " + i + ": Object.size.apply(none, i < 100 ? [two] : [two, none])"
  );
  assert.throws(TypeError, withoutArguments, "Call " + i + ": Object.size()");
}
