/*---
description: Object.METHOD has no [[Construct]] internal method
includes: [isConstructor.js]
features: [Reflect.construct]
---*/

assert.sameValue(typeof Object.METHOD, "function", "typeof Object.METHOD");
assert.sameValue(isConstructor(Object.METHOD), false, "isConstructor(Object.METHOD)");
assert.throws(TypeError, function () {
  return new Object.METHOD({});
});
