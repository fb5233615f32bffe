// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-descriptor-decides.js
/*---
esid: sec-object.isempty
description: The descriptor from the trap decides, not the target's own
features: [Object.isEmpty, Proxy]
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
  Object.isEmpty(describing(true, undefined)),
  true,
  "No descriptor: Object.isEmpty(describing(true, undefined))"
);
assert.sameValue(
  Object.isEmpty(describing(true, { configurable: true })),
  true,
  "No enumerable field: Object.isEmpty(describing(true, { configurable: true }))"
);
assert.sameValue(
  Object.isEmpty(describing(true, { configurable: true, enumerable: 0 })),
  true,
  "A falsy one: Object.isEmpty(describing(true, { configurable: true, enumerable: 0 }))"
);
assert.sameValue(
  Object.isEmpty(describing(false, { configurable: true, enumerable: "no" })),
  false,
  'A truthy one: Object.isEmpty(describing(false, { configurable: true, enumerable: "no" }))'
);
