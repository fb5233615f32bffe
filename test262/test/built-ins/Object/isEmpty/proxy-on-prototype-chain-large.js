// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-on-prototype-chain-large.js
/*---
esid: sec-object.isempty
description: A Proxy that is the prototype of a large, changing object is never consulted
features: [Object.isEmpty, Proxy]
---*/

var log = [];
var obj = {};
for (var i = 0; i < 2000; i++) obj["k" + i] = i;
Object.setPrototypeOf(
  obj,
  new Proxy(
    {},
    new Proxy(
      {},
      {
        get: function (_, trap) {
          log.push(trap);
        }
      }
    )
  )
);
assert.sameValue(Object.isEmpty(obj), false, "With its keys: Object.isEmpty(obj)");

for (i = 0; i < 2000; i++) delete obj["k" + i];
assert.sameValue(Object.isEmpty(obj), true, "Without them: Object.isEmpty(obj)");
assert.sameValue(log.join(), "", "The traps that Object.isEmpty looked up on the prototype");
