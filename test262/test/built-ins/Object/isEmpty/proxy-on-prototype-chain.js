// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-on-prototype-chain.js
/*---
esid: sec-object.isempty
description: A Proxy on the prototype chain is never consulted
features: [Object.isEmpty, Proxy]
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

assert.sameValue(
  Object.isEmpty(Object.create(prototype)),
  true,
  "Object.isEmpty(Object.create(prototype))"
);
assert.sameValue(
  Object.isEmpty(Object.setPrototypeOf({ a: 1 }, prototype)),
  false,
  "Object.isEmpty(Object.setPrototypeOf({ a: 1 }, prototype))"
);
assert.sameValue(
  Object.isEmpty(Object.create(Object.create(prototype))),
  true,
  "Object.isEmpty(Object.create(Object.create(prototype)))"
);
[new Array(1), function () {}, new String(""), new Date(0), /a/].forEach(function (obj) {
  var name = obj.constructor.name + ", compared with its usual prototype";
  var usual = Object.isEmpty(obj);
  assert.sameValue(
    Object.isEmpty(Object.setPrototypeOf(obj, prototype)),
    usual,
    name + ": Object.isEmpty(Object.setPrototypeOf(obj, prototype))"
  );
});
assert.sameValue(log.join(), "", "The traps that Object.isEmpty looked up on the prototype");
