// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/array-truncation-stopped.js
/*---
esid: sec-object.size
description: Truncation removes only the elements above a non-configurable one
flags: [noStrict]
features: [Object.size]
---*/

[0, 1].forEach(function (count) {
  var array = Object.defineProperty([], "0", { value: 1, enumerable: count === 1 });
  array.push(2, 3);
  assert.sameValue(
    Object.size(array),
    count + 2,
    "Before, keeping " + count + ": Object.size(array)"
  );
  array.length = 0;
  assert.sameValue(Object.size(array), count, "After, keeping " + count + ": Object.size(array)");
});
