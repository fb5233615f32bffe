// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/realm-other-exotic-objects.js
/*---
esid: sec-object.isempty
description: From another realm too, a Proxy's traps decide, a typed array's elements count and a Map's entries do not
features: [Object.isEmpty, cross-realm, Map, Proxy, TypedArray]
---*/

var other = $262.createRealm().global;
var hiding = new other.Proxy(other.eval("[1]"), {
  getOwnPropertyDescriptor: function (target, key) {
    return key === "length" ? Object.getOwnPropertyDescriptor(target, key) : { configurable: true };
  }
});

assert.sameValue(
  Object.isEmpty(hiding),
  true,
  "A Proxy that hides an array's element: Object.isEmpty(hiding)"
);
assert.sameValue(
  Object.isEmpty(new other.Map([[1, 2]])),
  true,
  "A Map: Object.isEmpty(new other.Map([[1, 2]]))"
);
assert.sameValue(
  Object.isEmpty(new other.Uint8Array(2)),
  false,
  "A typed array: Object.isEmpty(new other.Uint8Array(2))"
);
