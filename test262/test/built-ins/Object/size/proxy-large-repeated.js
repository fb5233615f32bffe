// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-large-repeated.js
/*---
esid: sec-object.size
description: Every call inspects every key of a large Proxy again
flags: [noStrict]
features: [Object.size, Proxy]
---*/

var target = {};
var expected = ["ownKeys"];
for (var i = 0; i < 2000; i++) {
  target["k" + i] = i;
  expected.push("getOwnPropertyDescriptor");
}

var log;
var proxy = new Proxy(
  target,
  new Proxy(
    {},
    {
      get: function (_, trap) {
        log.push(trap);
      }
    }
  )
);

["First", "Second"].forEach(function (call) {
  log = [];
  assert.sameValue(Object.size(proxy), 2000, call + " call: Object.size(proxy)");
  assert.sameValue(
    log.length,
    expected.length,
    call + " call: how many traps Object.size(proxy) looked up"
  );
  assert.sameValue(
    log.join() === expected.join(),
    true,
    call + " call: whether Object.size(proxy) looked up ownKeys, then a descriptor for each key"
  );
});

for (i = 0; i < 2000; i++) delete target["k" + i];
assert.sameValue(Object.size(proxy), 0, "After the target lost its keys: Object.size(proxy)");
