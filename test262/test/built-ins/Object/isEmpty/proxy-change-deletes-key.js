// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-change-deletes-key.js
/*---
esid: sec-object.isempty
description: A key that is deleted before its turn is not counted
features: [Object.isEmpty, Proxy, Reflect]
---*/

var target = Object.defineProperty({}, "first", { value: 1 });
target.second = 2;
var proxy = new Proxy(target, {
  getOwnPropertyDescriptor: function (target, key) {
    delete target.second;
    return Reflect.getOwnPropertyDescriptor(target, key);
  }
});

assert.sameValue(
  Object.isEmpty(proxy),
  true,
  "The only enumerable key is gone: Object.isEmpty(proxy)"
);
