/*---
description: The argument is left as it was
includes: [propertyHelper.js]
features: [Reflect, Symbol]
---*/

[0, 1, 2000].forEach(function (count) {
  var obj = {};
  for (var i = 0; i < count; i++) obj["k" + i] = i;
  var keys = Reflect.ownKeys(obj);

  Object.METHOD(obj);

  assert.sameValue(
    Reflect.ownKeys(obj).map(String).join(),
    keys.join(),
    "The own keys that Object.METHOD(obj) left"
  );
  assert.sameValue(
    Object.getPrototypeOf(obj),
    Object.prototype,
    "The prototype that Object.METHOD(obj) left"
  );
  assert.sameValue(Object.isExtensible(obj), true, "Whether Object.METHOD(obj) left it extensible");
  if (count > 0)
    verifyProperty(obj, "k0", { value: 0, writable: true, enumerable: true, configurable: true });
});
