/*---
description: Of a property's attributes, only [[Enumerable]] matters
---*/

[true, false].forEach(function (enumerable) {
  var count = enumerable ? 1 : 0;
  [true, false].forEach(function (configurable) {
    [{ value: 1, writable: true }, { value: 1, writable: false }, { get: function () {} }].forEach(
      function (descriptor) {
        descriptor.enumerable = enumerable;
        descriptor.configurable = configurable;
        var obj = Object.defineProperty({}, "a", descriptor);
        assert.sameValue(Object.METHOD(obj), RESULT(count), JSON.stringify(descriptor));
      }
    );
  });
});
