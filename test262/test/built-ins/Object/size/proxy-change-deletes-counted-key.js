// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-change-deletes-counted-key.js
/*---
esid: sec-object.size
description: A key that is deleted after its turn stays counted
features: [Object.size, Proxy, Reflect]
---*/

var target = Object.defineProperty({ first: 1 }, "second", { value: 2 });
var proxy = new Proxy(target, {
  getOwnPropertyDescriptor: function (target, key) {
    if (key === "second") delete target.first;
    return Reflect.getOwnPropertyDescriptor(target, key);
  }
});

assert.sameValue(Object.size(proxy), 1, "The call that deletes it: Object.size(proxy)");
assert.sameValue(Object.size(proxy), 0, "The next call: Object.size(proxy)");
