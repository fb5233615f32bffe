/*---
description: Throws a TypeError when ownKeys lists a similar key in place of a non-configurable one
includes: [keyCountSimilarKeys.js]
features: [Proxy]
---*/

assert.sameValue(typeof Object.METHOD, "function", "typeof Object.METHOD");

Object.keys(similarKeys).forEach(function (difference) {
  var keys = similarKeys[difference];
  var proxy = new Proxy(Object.defineProperty({}, keys[0], { value: 1 }), {
    ownKeys: function () {
      return [keys[1]];
    }
  });

  assert.throws(
    TypeError,
    function () {
      return Object.METHOD(proxy);
    },
    "Keys that differ in " + difference
  );
});
