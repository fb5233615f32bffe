// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-of-proxy.js
/*---
esid: sec-object.isempty
description: A Proxy without traps passes each step on to a target that is a Proxy
features: [Object.isEmpty, Proxy, Reflect]
---*/

var log = [];
var inner = new Proxy(
  { a: 1, b: 2 },
  {
    ownKeys: function (target) {
      log.push("ownKeys");
      return Reflect.ownKeys(target);
    },
    getOwnPropertyDescriptor: function (target, key) {
      log.push(key);
      return Reflect.getOwnPropertyDescriptor(target, key);
    }
  }
);

assert.sameValue(
  Object.isEmpty(new Proxy(inner, {})),
  false,
  "A target with two keys: Object.isEmpty(new Proxy(inner, {}))"
);
assert.sameValue(
  log.join(),
  "ownKeys,a,b",
  "The traps that Object.isEmpty(new Proxy(inner, {})) ran"
);

var hiding = new Proxy(
  { a: 1 },
  {
    getOwnPropertyDescriptor: function () {
      return { configurable: true };
    }
  }
);
assert.sameValue(
  Object.isEmpty(new Proxy(hiding, {})),
  true,
  "A target that hides its key: Object.isEmpty(new Proxy(hiding, {}))"
);
