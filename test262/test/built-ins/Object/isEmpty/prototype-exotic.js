// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/prototype-exotic.js
/*---
esid: sec-object.isempty
description: An object does not take on the elements of an exotic prototype
features: [Object.isEmpty]
---*/

assert.sameValue(
  Object.isEmpty(Object.create([1, 2])),
  true,
  "An array: Object.isEmpty(Object.create([1, 2]))"
);
assert.sameValue(
  Object.isEmpty(Object.create(new String("ab"))),
  true,
  'A String object: Object.isEmpty(Object.create(new String("ab")))'
);
assert.sameValue(
  Object.isEmpty(
    Object.create(
      (function () {
        return arguments;
      })(1, 2)
    )
  ),
  true,
  "An arguments object: Object.isEmpty(Object.create((function () { return arguments; })(1, 2)))"
);
