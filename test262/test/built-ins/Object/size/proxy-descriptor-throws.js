// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-descriptor-throws.js
/*---
esid: sec-object.size
description: An exception from the getOwnPropertyDescriptor trap propagates at once, for any key
features: [Object.size, Proxy, Reflect]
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
      return Object.size(proxy);
    },
    "Throwing for " + failing + ": Object.size(proxy)"
  );
  assert.sameValue(
    log.join(),
    keys.slice(0, index + 1).join(),
    "The keys that Object.size(proxy) inspected, throwing for " + failing
  );
});
