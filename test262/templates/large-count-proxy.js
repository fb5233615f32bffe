/*---
description: A Proxy with 2 ** 16 keys is counted in full
flags: [noStrict]
features: [Proxy, TypedArray]
---*/

var proxy = new Proxy(new Uint8Array(65536), {});
assert.sameValue(Object.METHOD(proxy), RESULT(65536), "The keys of its target");
