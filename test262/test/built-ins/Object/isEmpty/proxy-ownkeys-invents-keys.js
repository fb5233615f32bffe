// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-ownkeys-invents-keys.js
/*---
esid: sec-object.isempty
description: A key that the target lacks counts only if a trap describes it as enumerable
features: [Object.isEmpty, Proxy]
---*/

var handler = {
  ownKeys: function () {
    return ["a", "b"];
  }
};
var proxy = new Proxy({}, handler);
assert.sameValue(Object.isEmpty(proxy), true, "Listed, and not described: Object.isEmpty(proxy)");

handler.getOwnPropertyDescriptor = function () {
  return { enumerable: true, configurable: true };
};
assert.sameValue(Object.isEmpty(proxy), false, "Listed and described: Object.isEmpty(proxy)");
