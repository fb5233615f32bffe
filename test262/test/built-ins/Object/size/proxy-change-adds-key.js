// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-change-adds-key.js
/*---
esid: sec-object.size
description: A key that is added after the keys were listed is not counted
features: [Object.size, Proxy, Reflect]
---*/

var keys = ["first"];
var proxy = new Proxy(Object.defineProperty({}, "first", { value: 1 }), {
  ownKeys: function () {
    return keys;
  },
  getOwnPropertyDescriptor: function (target, key) {
    target.second = 2;
    keys[1] = "second";
    return Reflect.getOwnPropertyDescriptor(target, key);
  }
});

assert.sameValue(Object.size(proxy), 0, "The call that adds it: Object.size(proxy)");
assert.sameValue(Object.size(proxy), 1, "The next call: Object.size(proxy)");
