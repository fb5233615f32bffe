// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/not-a-constructor.js
/*---
esid: sec-object.size
description: Object.size has no [[Construct]] internal method
includes: [isConstructor.js]
features: [Object.size, Reflect.construct]
---*/

assert.sameValue(typeof Object.size, "function", "typeof Object.size");
assert.sameValue(isConstructor(Object.size), false, "isConstructor(Object.size)");
assert.throws(
  TypeError,
  function () {
    return new Object.size({});
  },
  "new Object.size({})"
);
