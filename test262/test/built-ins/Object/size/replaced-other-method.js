// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/replaced-other-method.js
/*---
esid: sec-object.size
description: Replacing Object.size or Object.isEmpty has no effect on the original function
features: [Object.size]
---*/

var original = Object.size;
Object.size = Object.isEmpty = function () {
  throw new Test262Error("A replaced method was called");
};

assert.sameValue(original.call(Object, {}), 0, "The original Object.size({})");
assert.sameValue(original.call(Object, { a: 1 }), 1, "The original Object.size({ a: 1 })");
