// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/typedarray-out-of-range.js
/*---
esid: sec-object.isempty
description: Writing to a numeric key that is not that of an element gives a typed array no key
features: [Object.isEmpty, TypedArray]
---*/

["2", "-1", "-0", "0.5", "4294967295"].forEach(function (key) {
  [0, 2].forEach(function (length) {
    var array = new Uint8Array(length);
    array[key] = 1;
    assert.sameValue(
      Object.isEmpty(array),
      length === 0,
      key + " with " + length + " elements: Object.isEmpty(array)"
    );
  });
});
