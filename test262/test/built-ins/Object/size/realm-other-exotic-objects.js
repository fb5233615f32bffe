// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/realm-other-exotic-objects.js
/*---
esid: sec-object.size
description: A Proxy, Map or typed array from another realm is counted like one from this realm
features: [Object.size, cross-realm, Map, Proxy, TypedArray]
---*/

var other = $262.createRealm().global;
var hiding = new other.Proxy(other.eval("[1]"), {
  getOwnPropertyDescriptor: function (target, key) {
    return key === "length" ? Object.getOwnPropertyDescriptor(target, key) : undefined;
  }
});

assert.sameValue(Object.size(hiding), 0, "A Proxy that hides an array's element");
assert.sameValue(Object.size(new other.Map([[1, 2]])), 0, "A Map");
assert.sameValue(Object.size(new other.Uint8Array(2)), 2, "A typed array");
