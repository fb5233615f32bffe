/*---
description: An exception from the ownKeys trap propagates
features: [Proxy]
---*/

var handler = {
  ownKeys: function () {
    throw new Test262Error();
  }
};

assert.throws(
  Test262Error,
  function () {
    return Object.METHOD(new Proxy({}, handler));
  },
  "An empty object"
);
assert.throws(
  Test262Error,
  function () {
    return Object.METHOD(new Proxy([1], handler));
  },
  "An array"
);
