// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/array-truncation-stopped.js
/*---
esid: sec-object.isempty
description: Truncation removes only the elements above a non-configurable one
flags: [noStrict]
features: [Object.isEmpty]
---*/

[0, 1].forEach(function (count) {
  var array = Object.defineProperty([], "0", { value: 1, enumerable: count === 1 });
  array.push(2, 3);
  assert.sameValue(
    Object.isEmpty(array),
    count + 2 === 0,
    "Before, keeping " + count + ": Object.isEmpty(array)"
  );
  array.length = 0;
  assert.sameValue(
    Object.isEmpty(array),
    count === 0,
    "After, keeping " + count + ": Object.isEmpty(array)"
  );
});
