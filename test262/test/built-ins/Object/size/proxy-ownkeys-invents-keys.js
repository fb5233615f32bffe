// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-ownkeys-invents-keys.js
/*---
esid: sec-object.size
description: A key that the target lacks counts only if a trap describes it as enumerable
features: [Object.size, Proxy]
---*/

var handler = {
  ownKeys: function () {
    return ["a", "b"];
  }
};
var proxy = new Proxy({}, handler);
assert.sameValue(Object.size(proxy), 0, "Listed, and not described: Object.size(proxy)");

handler.getOwnPropertyDescriptor = function () {
  return { enumerable: true, configurable: true };
};
assert.sameValue(Object.size(proxy), 2, "Listed and described: Object.size(proxy)");
