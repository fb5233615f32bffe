// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-change-enumerability.js
/*---
esid: sec-object.isempty
description: A key is judged by its enumerability at its turn
features: [Object.isEmpty, Proxy, Reflect]
---*/

function flipping(enumerable) {
  var target = Object.defineProperties(
    {},
    { first: { value: 1 }, second: { enumerable: enumerable, configurable: true } }
  );
  return new Proxy(target, {
    getOwnPropertyDescriptor: function (target, key) {
      if (key === "first") Object.defineProperty(target, "second", { enumerable: !enumerable });
      return Reflect.getOwnPropertyDescriptor(target, key);
    }
  });
}

assert.sameValue(
  Object.isEmpty(flipping(true)),
  true,
  "Made non-enumerable: Object.isEmpty(flipping(true))"
);
assert.sameValue(
  Object.isEmpty(flipping(false)),
  false,
  "Made enumerable: Object.isEmpty(flipping(false))"
);
