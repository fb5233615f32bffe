/*---
description: A Proxy that a trap revokes throws if and only if a key is left to inspect
features: [Proxy, Reflect]
---*/

function revokedAt(last, target) {
  var revocable = Proxy.revocable(target, {
    getOwnPropertyDescriptor: function (target, key) {
      if (key === last) revocable.revoke();
      return Reflect.getOwnPropertyDescriptor(target, key);
    }
  });
  return revocable.proxy;
}

assert.sameValue(Object.METHOD(revokedAt("b", { a: 1, b: 2 })), RESULT(2), "At the last key");
assert.sameValue(
  Object.METHOD(revokedAt("length", [])),
  RESULT(0),
  "At a last key that is non-enumerable"
);
assert.throws(
  TypeError,
  function () {
    return Object.METHOD(revokedAt("a", { a: 1, b: 2 }));
  },
  "At the first key"
);
