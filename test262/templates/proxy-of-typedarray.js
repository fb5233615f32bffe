/*---
description: A Proxy of a typed array is inspected key by key
features: [Proxy, TypedArray]
---*/

var log = [];
var proxy = new Proxy(new Uint8Array(2), {
  getOwnPropertyDescriptor: function (target, key) {
    log.push(key);
    return { configurable: true };
  }
});

assert.sameValue(Object.METHOD(proxy), RESULT(0), "The trap hides every element");
assert.sameValue(log.join(), "0,1", "The keys that Object.METHOD(proxy) inspected");
