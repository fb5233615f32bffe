// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-descriptor-decides.js
/*---
esid: sec-object.size
description: The descriptor from the trap decides, not the target's own
features: [Object.size, Proxy]
---*/

function describing(enumerableInTarget, descriptor) {
  var target = Object.defineProperty({}, "a", {
    enumerable: enumerableInTarget,
    configurable: true
  });
  return new Proxy(target, {
    getOwnPropertyDescriptor: function () {
      return descriptor;
    }
  });
}

assert.sameValue(
  Object.size(describing(true, undefined)),
  0,
  "No descriptor: Object.size(describing(true, undefined))"
);
assert.sameValue(
  Object.size(describing(true, { configurable: true })),
  0,
  "No enumerable field: Object.size(describing(true, { configurable: true }))"
);
assert.sameValue(
  Object.size(describing(true, { configurable: true, enumerable: 0 })),
  0,
  "A falsy one: Object.size(describing(true, { configurable: true, enumerable: 0 }))"
);
assert.sameValue(
  Object.size(describing(false, { configurable: true, enumerable: "no" })),
  1,
  'A truthy one: Object.size(describing(false, { configurable: true, enumerable: "no" }))'
);
