/*---
description: A Proxy with 2 ** 16 keys is counted in full
flags: [noStrict]
features: [Proxy, TypedArray]
---*/

var target = new Uint8Array(65536);
var hiding = new Proxy(target, {
  ownKeys: function () {
    return [];
  }
});

assert.sameValue(Object.METHOD(new Proxy(target, {})), RESULT(65536), "The keys of its target");
assert.sameValue(Object.METHOD(hiding), RESULT(0), "A trap that lists none of them");
