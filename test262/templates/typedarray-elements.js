/*---
description: A typed array has one key for each element and each enumerable named property
includes: [testTypedArray.js]
features: [Symbol, TypedArray]
---*/

typedArrayConstructors.forEach(function (TA) {
  [0, 1, 3].forEach(function (length) {
    var array = new TA(length);
    var name = TA.name + " of " + length;
    assert.sameValue(Object.METHOD(array), RESULT(length), name);

    array[Symbol()] = 1;
    Object.defineProperty(array, "hidden", { value: 1 });
    assert.sameValue(Object.METHOD(array), RESULT(length), name + ", with uncounted properties");
  });

  var named = new TA(0);
  named.a = 1;
  assert.sameValue(Object.METHOD(named), RESULT(1), TA.name + " with a named property");
});
