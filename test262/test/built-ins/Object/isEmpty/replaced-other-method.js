// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/replaced-other-method.js
/*---
esid: sec-object.isempty
description: Replacing Object.size or Object.isEmpty has no effect on the original function
features: [Object.isEmpty]
---*/

var original = Object.isEmpty;
Object.size = Object.isEmpty = function () {
  throw new Test262Error("A replaced method was called");
};

assert.sameValue(original.call(Object, {}), true, "The original Object.isEmpty({})");
assert.sameValue(original.call(Object, { a: 1 }), false, "The original Object.isEmpty({ a: 1 })");
