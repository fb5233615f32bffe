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

assert.sameValue(Object.size(Object.create(prototype)), 0, "Object.size(Object.create(prototype))");
assert.sameValue(
  Object.size(Object.setPrototypeOf({ a: 1 }, prototype)),
  1,
  "Object.size(Object.setPrototypeOf({ a: 1 }, prototype))"
);
assert.sameValue(
  Object.size(Object.create(Object.create(prototype))),
  0,
  "Object.size(Object.create(Object.create(prototype)))"
);
[new Array(1), function () {}, new String(""), new Date(0), /a/].forEach(function (obj) {
  var name = obj.constructor.name + ", compared with its usual prototype";
  var usual = Object.size(obj);
  assert.sameValue(
    Object.size(Object.setPrototypeOf(obj, prototype)),
    usual,
    name + ": Object.size(Object.setPrototypeOf(obj, prototype))"
  );
});
assert.sameValue(log.join(), "", "The traps that Object.size looked up on the prototype");
