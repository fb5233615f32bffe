/*---
description: Throws a TypeError for a revoked Proxy
features: [Proxy]
---*/

[{}, { a: 1 }, [1], function () {}].forEach(function (target) {
  var revocable = Proxy.revocable(target, {});
  // No answer may outlive the revocation.
  Object.METHOD(revocable.proxy);
  revocable.revoke();
  assert.throws(
    TypeError,
    function () {
      return Object.METHOD(revocable.proxy);
    },
    "A revoked Proxy of " + (JSON.stringify(target) || "a function")
  );
});
