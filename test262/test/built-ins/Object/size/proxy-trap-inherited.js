// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-trap-inherited.js
/*---
esid: sec-object.size
description: A trap that the handler inherits is called, from the time that it is there
features: [Object.size, Proxy]
---*/

var traps = {};
var proxy = new Proxy({ a: 1 }, Object.create(traps));
assert.sameValue(Object.size(proxy), 1, "Without traps: Object.size(proxy)");

traps.ownKeys = function () {
  return [];
};
assert.sameValue(Object.size(proxy), 0, "ownKeys: Object.size(proxy)");

delete traps.ownKeys;
traps.getOwnPropertyDescriptor = function () {
  return { configurable: true };
};
assert.sameValue(Object.size(proxy), 0, "getOwnPropertyDescriptor: Object.size(proxy)");
