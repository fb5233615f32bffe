/*---
description: An exception from the getOwnPropertyDescriptor trap propagates at once, for any key
features: [Proxy, Reflect]
---*/

var keys = ["a", "b", "c"];

keys.forEach(function (failing, index) {
  var log = [];
  var proxy = new Proxy(
    { a: 1, b: 2, c: 3 },
    {
      getOwnPropertyDescriptor: function (target, key) {
        log.push(key);
        if (key === failing) throw new Test262Error();
        return Reflect.getOwnPropertyDescriptor(target, key);
      }
    }
  );

  assert.throws(
    Test262Error,
    function () {
      return Object.METHOD(proxy);
    },
    "Throwing for " + failing
  );
  assert.sameValue(
    log.join(),
    keys.slice(0, index + 1).join(),
    "The keys that Object.METHOD(proxy) inspected, throwing for " + failing
  );
});
