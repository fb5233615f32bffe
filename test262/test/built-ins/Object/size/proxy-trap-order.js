// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-trap-order.js
/*---
esid: sec-object.size
description: Calls ownKeys, then getOwnPropertyDescriptor for every String key in that order
features: [Object.size, Proxy, Reflect, Symbol]
---*/

var log = [];
var target = Object.defineProperty({ a: 1, b: 2, 0: 3 }, "hidden", { value: 4 });
var proxy = new Proxy(target, {
  ownKeys: function () {
    log.push("ownKeys");
    return ["b", Symbol(), "hidden", "absent", "0", "a"];
  },
  getOwnPropertyDescriptor: function (target, key) {
    log.push(String(key));
    return Reflect.getOwnPropertyDescriptor(target, key);
  }
});

assert.sameValue(Object.size(proxy), 3, "With enumerable keys: Object.size(proxy)");
assert.sameValue(
  log.join(),
  "ownKeys,b,hidden,absent,0,a",
  "The traps that Object.size(proxy) ran"
);

delete target.a;
delete target.b;
delete target[0];
log = [];
assert.sameValue(Object.size(proxy), 0, "Without enumerable keys: Object.size(proxy)");
assert.sameValue(
  log.join(),
  "ownKeys,b,hidden,absent,0,a",
  "The traps that Object.size(proxy) ran without enumerable keys"
);
