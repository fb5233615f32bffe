// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/not-a-constructor.js
/*---
esid: sec-object.isempty
description: Object.isEmpty has no [[Construct]] internal method
includes: [isConstructor.js]
features: [Object.isEmpty, Reflect.construct]
---*/

assert.sameValue(typeof Object.isEmpty, "function", "typeof Object.isEmpty");
assert.sameValue(isConstructor(Object.isEmpty), false, "isConstructor(Object.isEmpty)");
assert.throws(
  TypeError,
  function () {
    return new Object.isEmpty({});
  },
  "new Object.isEmpty({})"
);
