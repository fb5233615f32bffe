// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-of-typedarray.js
/*---
esid: sec-object.size
description: A Proxy of a typed array is inspected key by key
features: [Object.size, Proxy, TypedArray]
---*/

var log = [];
var proxy = new Proxy(new Uint8Array(2), {
  getOwnPropertyDescriptor: function (target, key) {
    log.push(key);
    return { configurable: true };
  }
});

assert.sameValue(Object.size(proxy), 0, "The trap hides every element: Object.size(proxy)");
assert.sameValue(log.join(), "0,1", "The keys that Object.size(proxy) inspected");
