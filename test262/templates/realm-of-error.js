/*---
description: The TypeError belongs to the realm of Object.METHOD, not to that of its caller
features: [cross-realm]
---*/

var callWithNull = $262.createRealm().global.eval("(function (fn) { return fn(null); })");

assert.throws(
  TypeError,
  function () {
    return callWithNull(Object.METHOD);
  },
  "Called from another realm: Object.METHOD(null)"
);
