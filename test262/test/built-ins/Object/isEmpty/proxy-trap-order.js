// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-trap-order.js
/*---
esid: sec-object.isempty
description: Calls ownKeys, then getOwnPropertyDescriptor for every String key in that order
features: [Object.isEmpty, Proxy, Reflect, Symbol]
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

assert.sameValue(Object.isEmpty(proxy), false, "With enumerable keys: Object.isEmpty(proxy)");
assert.sameValue(
  log.join(),
  "ownKeys,b,hidden,absent,0,a",
  "The traps that Object.isEmpty(proxy) ran"
);

delete target.a;
delete target.b;
delete target[0];
log = [];
assert.sameValue(Object.isEmpty(proxy), true, "Without enumerable keys: Object.isEmpty(proxy)");
assert.sameValue(
  log.join(),
  "ownKeys,b,hidden,absent,0,a",
  "The traps that Object.isEmpty(proxy) ran without enumerable keys"
);
