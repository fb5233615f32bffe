// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-target-restricted.js
/*---
esid: sec-object.isempty
description: Traps that report the truth are accepted when the target is not extensible, sealed or frozen
features: [Object.isEmpty, Proxy, Reflect, Symbol]
---*/

var handler = {
  ownKeys: Reflect.ownKeys,
  getOwnPropertyDescriptor: Reflect.getOwnPropertyDescriptor
};

["preventExtensions", "seal", "freeze"].forEach(function (level) {
  function check(target, count, name) {
    var proxy = new Proxy(target, handler);
    assert.sameValue(
      Object.isEmpty(proxy),
      count === 0,
      name + ", before " + level + ": Object.isEmpty(proxy)"
    );
    Object[level](target);
    assert.sameValue(
      Object.isEmpty(proxy),
      count === 0,
      name + ", after " + level + ": Object.isEmpty(proxy)"
    );
  }

  check({}, 0, "No property");
  check({ a: NaN, 0: -0 }, 2, "Data properties");
  check({ set a(_) {} }, 1, "An accessor");
  check(Object.defineProperty({}, "a", { configurable: true }), 0, "A non-enumerable property");
  check(Object.defineProperty({}, Symbol(), { enumerable: true }), 0, "A Symbol key");
  check([, 1], 1, "An array with a hole");
});
