// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-trap-inherited.js
/*---
esid: sec-object.isempty
description: A trap that the handler inherits is called, from the time that it is there
features: [Object.isEmpty, Proxy]
---*/

var traps = {};
var proxy = new Proxy({ a: 1 }, Object.create(traps));
assert.sameValue(Object.isEmpty(proxy), false, "Without traps: Object.isEmpty(proxy)");

traps.ownKeys = function () {
  return [];
};
assert.sameValue(Object.isEmpty(proxy), true, "ownKeys: Object.isEmpty(proxy)");

delete traps.ownKeys;
traps.getOwnPropertyDescriptor = function () {
  return { configurable: true };
};
assert.sameValue(Object.isEmpty(proxy), true, "getOwnPropertyDescriptor: Object.isEmpty(proxy)");
