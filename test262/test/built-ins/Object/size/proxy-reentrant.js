// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-reentrant.js
/*---
esid: sec-object.size
description: A trap may call Object.size again
features: [Object.size, Proxy, Reflect]
---*/

function reentering(target) {
  return new Proxy(Object.defineProperty(target, "hidden", { value: 1 }), {
    getOwnPropertyDescriptor: function (target, key) {
      assert.sameValue(Object.size({}), 0, "An inner call: Object.size({})");
      assert.sameValue(
        Object.size({ x: 1, y: 2, z: 3 }),
        3,
        "Another inner call: Object.size({ x: 1, y: 2, z: 3 })"
      );
      return Reflect.getOwnPropertyDescriptor(target, key);
    }
  });
}

assert.sameValue(
  Object.size(reentering({ a: 1, b: 2 })),
  2,
  "An outer call with keys: Object.size(reentering({ a: 1, b: 2 }))"
);
assert.sameValue(
  Object.size(reentering({})),
  0,
  "An outer call without: Object.size(reentering({}))"
);
