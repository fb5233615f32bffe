/*---
description: A trap may call Object.METHOD again
features: [Proxy, Reflect]
---*/

function reentering(target) {
  return new Proxy(Object.defineProperty(target, "hidden", { value: 1 }), {
    getOwnPropertyDescriptor: function (target, key) {
      assert.sameValue(Object.METHOD({}), RESULT(0), "An inner call");
      assert.sameValue(Object.METHOD({ x: 1, y: 2, z: 3 }), RESULT(3), "Another inner call");
      return Reflect.getOwnPropertyDescriptor(target, key);
    }
  });
}

assert.sameValue(Object.METHOD(reentering({ a: 1, b: 2 })), RESULT(2), "An outer call with keys");
assert.sameValue(Object.METHOD(reentering({})), RESULT(0), "An outer call without");
