/*---
description: The ownKeys trap of a Proxy runs even when its target is a revoked Proxy
features: [Proxy]
---*/

var revocable = Proxy.revocable([1], {});
var proxy = new Proxy(revocable.proxy, {
  ownKeys: function () {
    throw new Test262Error();
  }
});
revocable.revoke();

assert.throws(
  Test262Error,
  function () {
    return Object.METHOD(proxy);
  },
  "The trap's error comes before any TypeError for the target"
);
