// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/typedarray-elements.js
/*---
esid: sec-object.size
description: A typed array has one key for each element and each enumerable named property
includes: [testTypedArray.js]
features: [Object.size, Symbol, TypedArray]
---*/

typedArrayConstructors.forEach(function (TA) {
  [0, 1, 3].forEach(function (length) {
    var array = new TA(length);
    var name = TA.name + " of " + length;
    assert.sameValue(Object.size(array), length, name + ": Object.size(array)");

    array[Symbol()] = 1;
    Object.defineProperty(array, "hidden", { value: 1 });
    assert.sameValue(
      Object.size(array),
      length,
      name + ", with uncounted properties: Object.size(array)"
    );
  });

  var named = new TA(0);
  named.a = 1;
  assert.sameValue(Object.size(named), 1, TA.name + " with a named property: Object.size(named)");
});
