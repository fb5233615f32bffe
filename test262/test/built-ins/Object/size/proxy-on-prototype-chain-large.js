// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-on-prototype-chain-large.js
/*---
esid: sec-object.size
description: A Proxy that is the prototype of a large, changing object is never consulted
features: [Object.size, Proxy]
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
assert.sameValue(Object.size(obj), 2000, "With its keys: Object.size(obj)");

for (i = 0; i < 2000; i++) delete obj["k" + i];
assert.sameValue(Object.size(obj), 0, "Without them: Object.size(obj)");
assert.sameValue(log.join(), "", "The traps that Object.size looked up on the prototype");
