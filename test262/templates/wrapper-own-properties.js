/*---
description: A Boolean, Number, Symbol or BigInt object has only the keys that were added to it
features: [BigInt, Symbol]
---*/

[true, false, 0, 2, Symbol("ab"), BigInt(2)].forEach(function (value) {
  var wrapper = Object(value);
  assert.sameValue(Object.METHOD(wrapper), RESULT(0), String(value) + " as created");
  wrapper.a = 1;
  assert.sameValue(Object.METHOD(wrapper), RESULT(1), String(value) + " with a property");
});
