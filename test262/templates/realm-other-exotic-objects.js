/*---
description: From another realm too, a Proxy's traps decide, a typed array's elements count and a Map's entries do not
features: [cross-realm, Map, Proxy, TypedArray]
---*/

var other = $262.createRealm().global;
var hiding = new other.Proxy(other.eval("[1]"), {
  getOwnPropertyDescriptor: function (target, key) {
    return key === "length" ? Object.getOwnPropertyDescriptor(target, key) : { configurable: true };
  }
});

assert.sameValue(Object.METHOD(hiding), RESULT(0), "A Proxy that hides an array's element");
assert.sameValue(Object.METHOD(new other.Map([[1, 2]])), RESULT(0), "A Map");
assert.sameValue(Object.METHOD(new other.Uint8Array(2)), RESULT(2), "A typed array");
