/*---
description: The result stays the same while Symbols and non-enumerable keys come and go between calls
flags: [noStrict]
features: [Symbol]
---*/

var descriptors = [
  { value: 1, enumerable: true, configurable: true },
  { get: function () {}, enumerable: true, configurable: true },
  { value: 1, enumerable: false, configurable: true },
  { get: function () {}, enumerable: false, configurable: true }
];

["k", "", "10000"].forEach(function (prefix) {
  [300, 1, 0].forEach(function (count) {
    var obj = {};
    for (var i = 0; i < 300; i++) obj[prefix + i] = i;
    while (i > count) delete obj[prefix + --i];
    var name = count + " keys from " + prefix + "0, round ";

    // Each Symbol is added, changed and deleted, and so is each non-enumerable key.
    var symbols = [];
    for (i = 0; i < 40; i++) {
      symbols[i] = Symbol();
      obj[symbols[i]] = 1;
      Object.defineProperty(obj, prefix + (300 + i), descriptors[2 + (i % 2)]);
      assert.sameValue(Object.METHOD(obj), RESULT(count), name + i + ", after additions");

      Object.defineProperty(obj, symbols[i], descriptors[i % 4]);
      Object.defineProperty(obj, prefix + (300 + i), descriptors[3 - (i % 2)]);
      assert.sameValue(Object.METHOD(obj), RESULT(count), name + i + ", after changes");

      delete obj[symbols[i >> 1]];
      delete obj[prefix + (300 + (i >> 1))];
      assert.sameValue(Object.METHOD(obj), RESULT(count), name + i + ", after deletions");
    }
  });
});
