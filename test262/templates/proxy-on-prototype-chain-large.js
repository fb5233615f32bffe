/*---
description: A Proxy that is the prototype of a large, changing object is never consulted
features: [Proxy]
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
assert.sameValue(Object.METHOD(obj), RESULT(2000), "With its keys");

for (i = 0; i < 2000; i++) delete obj["k" + i];
assert.sameValue(Object.METHOD(obj), RESULT(0), "Without them");
assert.sameValue(log.join(), "", "The traps that Object.METHOD looked up on the prototype");
