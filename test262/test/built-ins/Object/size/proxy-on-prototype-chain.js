// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-on-prototype-chain.js
/*---
esid: sec-object.size
description: A Proxy on the prototype chain is never consulted
features: [Object.size, Proxy]
---*/

var log = [];
var prototype = new Proxy(
  { inherited: 1 },
  new Proxy(
    {},
    {
      get: function (_, trap) {
        log.push(trap);
      }
    }
  )
);

assert.sameValue(Object.size(Object.create(prototype)), 0, "An empty object");
assert.sameValue(Object.size(Object.setPrototypeOf({ a: 1 }, prototype)), 1, "An object");
assert.sameValue(
  Object.size(Object.setPrototypeOf(new Array(1), prototype)),
  0,
  "An array with a hole"
);
assert.sameValue(Object.size(Object.create(Object.create(prototype))), 0, "Two links away");
[function () {}, new String(""), new Date(0), /a/].forEach(function (obj, index) {
  Object.setPrototypeOf(obj, prototype);
  assert.sameValue(Object.size(obj), 0, "Object " + index + " of another kind");
});
assert.sameValue(log.join(), "", "Trap lookups");
