// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/prototype-exotic.js
/*---
esid: sec-object.size
description: An object does not take on the elements of an exotic prototype
features: [Object.size]
---*/

assert.sameValue(
  Object.size(Object.create([1, 2])),
  0,
  "An array: Object.size(Object.create([1, 2]))"
);
assert.sameValue(
  Object.size(Object.create(new String("ab"))),
  0,
  'A String object: Object.size(Object.create(new String("ab")))'
);
assert.sameValue(
  Object.size(
    Object.create(
      (function () {
        return arguments;
      })(1, 2)
    )
  ),
  0,
  "An arguments object: Object.size(Object.create((function () { return arguments; })(1, 2)))"
);
