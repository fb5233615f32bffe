/*---
description: Calls ownKeys, then getOwnPropertyDescriptor for every String key in that order
features: [Proxy, Reflect, Symbol]
---*/

var log = [];
var target = Object.defineProperty({ a: 1, b: 2, 0: 3 }, "hidden", { value: 4 });
var proxy = new Proxy(target, {
  ownKeys: function () {
    log.push("ownKeys");
    return ["b", Symbol(), "hidden", "absent", "0", "a"];
  },
  getOwnPropertyDescriptor: function (target, key) {
    log.push(String(key));
    return Reflect.getOwnPropertyDescriptor(target, key);
  }
});

assert.sameValue(Object.METHOD(proxy), RESULT(3), "With enumerable keys");
assert.sameValue(
  log.join(),
  "ownKeys,b,hidden,absent,0,a",
  "The traps that Object.METHOD(proxy) ran"
);

delete target.a;
delete target.b;
delete target[0];
log = [];
assert.sameValue(Object.METHOD(proxy), RESULT(0), "Without enumerable keys");
assert.sameValue(
  log.join(),
  "ownKeys,b,hidden,absent,0,a",
  "The traps that Object.METHOD(proxy) ran without enumerable keys"
);
