/*---
description: A Proxy without traps passes each step on to a target that is a Proxy
features: [Proxy, Reflect]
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

assert.sameValue(Object.METHOD(new Proxy(inner, {})), RESULT(2), "A target with two keys");
assert.sameValue(
  log.join(),
  "ownKeys,a,b",
  "The traps that Object.METHOD(new Proxy(inner, {})) ran"
);

var hiding = new Proxy(
  { a: 1 },
  {
    getOwnPropertyDescriptor: function () {
      return { configurable: true };
    }
  }
);
assert.sameValue(Object.METHOD(new Proxy(hiding, {})), RESULT(0), "A target that hides its key");
