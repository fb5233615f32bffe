/*---
description: The argument is left as it was
includes: [propertyHelper.js]
features: [Reflect, Symbol]
---*/

[0, 1, 2000].forEach(function (count) {
  var obj = {};
  for (var i = 0; i < count; i++) obj["k" + i] = i;
  var keys = Reflect.ownKeys(obj);

  assert.sameValue(Object.METHOD(obj), RESULT(count), count + " keys");

  assert.sameValue(Reflect.ownKeys(obj).map(String).join(), keys.join(), "Its own keys");
  assert.sameValue(Object.getPrototypeOf(obj), Object.prototype, "Its prototype");
  assert(Object.isExtensible(obj), "It is still extensible");
  if (count > 0)
    verifyProperty(obj, "k0", { value: 0, writable: true, enumerable: true, configurable: true });
});
