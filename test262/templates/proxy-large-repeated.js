/*---
description: Every call inspects every key of a large Proxy again
flags: [noStrict]
features: [Proxy]
---*/

var target = {};
var expected = ["ownKeys"];
for (var i = 0; i < 2000; i++) {
  target["k" + i] = i;
  expected.push("getOwnPropertyDescriptor");
}

var log;
var proxy = new Proxy(
  target,
  new Proxy(
    {},
    {
      get: function (_, trap) {
        log.push(trap);
      }
    }
  )
);

["First", "Second"].forEach(function (call) {
  log = [];
  assert.sameValue(Object.METHOD(proxy), RESULT(2000), call + " call");
  assert.sameValue(
    log.length,
    expected.length,
    call + " call: how many traps Object.METHOD(proxy) looked up"
  );
  assert.sameValue(
    log.join() === expected.join(),
    true,
    call + " call: whether Object.METHOD(proxy) looked up ownKeys, then a descriptor for each key"
  );
});

for (i = 0; i < 2000; i++) delete target["k" + i];
assert.sameValue(Object.METHOD(proxy), RESULT(0), "After the target lost its keys");
