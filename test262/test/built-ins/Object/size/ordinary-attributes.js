// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-attributes.js
/*---
esid: sec-object.size
description: Of a property's attributes, only [[Enumerable]] matters
features: [Object.size]
---*/

[true, false].forEach(function (enumerable) {
  var count = enumerable ? 1 : 0;
  [true, false].forEach(function (configurable) {
    [{ value: 1, writable: true }, { value: 1, writable: false }, { get: function () {} }].forEach(
      function (descriptor) {
        descriptor.enumerable = enumerable;
        descriptor.configurable = configurable;
        var obj = Object.defineProperty({}, "a", descriptor);
        assert.sameValue(
          Object.size(obj),
          count,
          JSON.stringify(descriptor) + ": Object.size(obj)"
        );
      }
    );
  });
});
