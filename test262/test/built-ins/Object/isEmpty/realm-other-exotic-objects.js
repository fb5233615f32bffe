// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/realm-other-exotic-objects.js
/*---
esid: sec-object.isempty
description: A Proxy, Map or typed array from another realm is counted like one from this realm
features: [Object.isEmpty, cross-realm, Map, Proxy, TypedArray]
---*/

var other = $262.createRealm().global;
var hiding = new other.Proxy(other.eval("[1]"), {
  getOwnPropertyDescriptor: function (target, key) {
    return key === "length" ? Object.getOwnPropertyDescriptor(target, key) : undefined;
  }
});

assert.sameValue(Object.isEmpty(hiding), true, "A Proxy that hides an array's element");
assert.sameValue(Object.isEmpty(new other.Map([[1, 2]])), true, "A Map");
assert.sameValue(Object.isEmpty(new other.Uint8Array(2)), false, "A typed array");
