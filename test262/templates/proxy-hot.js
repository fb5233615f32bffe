/*---
description: A call that has run many times still calls every trap, and throws once they are revoked
flags: [noStrict]
features: [Proxy, Reflect]
---*/

function ask(value) {
  return Object.METHOD(value);
}

var log;
var hide = false;
var revocable = Proxy.revocable(
  { a: 1, b: 2 },
  {
    ownKeys: function (target) {
      log += "ownKeys";
      return Reflect.ownKeys(target);
    },
    getOwnPropertyDescriptor: function (target, key) {
      log += "," + key;
      return hide ? undefined : Reflect.getOwnPropertyDescriptor(target, key);
    }
  }
);

for (var i = 0; i < 4500; i++) {
  log = "";
  assert.sameValue(ask(revocable.proxy), RESULT(2), "Call " + i + ": Object.METHOD(proxy)");
  assert.sameValue(log, "ownKeys,a,b", "The traps that Object.METHOD(proxy) ran in call " + i);
}

// A compiler must keep a call whose result is not used.
for (i = 0; i < 2000; i++) {
  log = "";
  Object.METHOD(revocable.proxy);
  assert.sameValue(
    log,
    "ownKeys,a,b",
    "The traps that an unused Object.METHOD(proxy) ran in call " + i
  );
}

hide = true;
assert.sameValue(
  ask(revocable.proxy),
  RESULT(0),
  "Once a trap hides the keys: Object.METHOD(proxy)"
);

revocable.revoke();
assert.throws(
  TypeError,
  function () {
    return ask(revocable.proxy);
  },
  "Once it is revoked: Object.METHOD(proxy)"
);
