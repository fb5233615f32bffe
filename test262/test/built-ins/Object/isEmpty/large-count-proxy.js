// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-count-proxy.js
/*---
esid: sec-object.isempty
description: A Proxy with 2 ** 16 keys is counted in full
flags: [noStrict]
features: [Object.isEmpty, Proxy, TypedArray]
---*/

var target = new Uint8Array(65536);
var hiding = new Proxy(target, {
  ownKeys: function () {
    return [];
  }
});

assert.sameValue(
  Object.isEmpty(new Proxy(target, {})),
  false,
  "The keys of its target: Object.isEmpty(new Proxy(target, {}))"
);
assert.sameValue(
  Object.isEmpty(hiding),
  true,
  "A trap that lists none of them: Object.isEmpty(hiding)"
);
