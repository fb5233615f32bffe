// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-count-proxy.js
/*---
esid: sec-object.isempty
description: A Proxy with 2 ** 16 keys is counted in full
flags: [noStrict]
features: [Object.isEmpty, Proxy, TypedArray]
---*/

var proxy = new Proxy(new Uint8Array(65536), {});
assert.sameValue(Object.isEmpty(proxy), false, "The keys of its target");
