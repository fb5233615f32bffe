/*---
description: An exception from looking a trap up propagates
features: [Proxy]
---*/

["ownKeys", "getOwnPropertyDescriptor"].forEach(function (trap) {
  var handler = Object.defineProperty({}, trap, {
    get: function () {
      throw new Test262Error();
    }
  });
  assert.throws(
    Test262Error,
    function () {
      return Object.METHOD(new Proxy({ a: 1 }, handler));
    },
    trap
  );
});
