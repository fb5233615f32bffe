// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/extra-arguments-ignored.js
/*---
esid: sec-object.size
description: Arguments after the first have no effect
features: [Object.size]
---*/

function callback() {
  throw new Test262Error("An extra argument was called");
}

var hidden = Object.defineProperty(Object.create({ inherited: 1 }), "a", { value: 1 });
var extras = [true, false, 1, "all", null, { enumerable: false }, [1, 2], callback];

extras.forEach(function (extra, index) {
  assert.sameValue(Object.size(hidden, extra, extra), 0, "No key, extra " + index);
  assert.sameValue(Object.size({ a: 1 }, extra, extra), 1, "One key, extra " + index);
});
