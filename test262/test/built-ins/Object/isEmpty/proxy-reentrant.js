// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-reentrant.js
/*---
esid: sec-object.isempty
description: A trap may call Object.isEmpty again
features: [Object.isEmpty, Proxy, Reflect]
---*/

function reentering(target) {
  return new Proxy(Object.defineProperty(target, "hidden", { value: 1 }), {
    getOwnPropertyDescriptor: function (target, key) {
      assert.sameValue(Object.isEmpty({}), true, "An inner call: Object.isEmpty({})");
      assert.sameValue(
        Object.isEmpty({ x: 1, y: 2, z: 3 }),
        false,
        "Another inner call: Object.isEmpty({ x: 1, y: 2, z: 3 })"
      );
      return Reflect.getOwnPropertyDescriptor(target, key);
    }
  });
}

assert.sameValue(
  Object.isEmpty(reentering({ a: 1, b: 2 })),
  false,
  "An outer call with keys: Object.isEmpty(reentering({ a: 1, b: 2 }))"
);
assert.sameValue(
  Object.isEmpty(reentering({})),
  true,
  "An outer call without: Object.isEmpty(reentering({}))"
);
