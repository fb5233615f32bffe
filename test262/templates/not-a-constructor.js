/*---
description: Object.METHOD has no [[Construct]] internal method
includes: [isConstructor.js]
features: [Reflect.construct]
---*/

assert.sameValue(typeof Object.METHOD, "function", "Object.METHOD is a function");
assert.sameValue(isConstructor(Object.METHOD), false, "isConstructor(Object.METHOD)");
assert.throws(
  TypeError,
  function () {
    new Object.METHOD({});
  },
  "new Object.METHOD({})"
);
