/*---
description: No other trap is looked up, whatever the target is
features: [Proxy]
---*/

function check(kind, target, count) {
  var log = [];
  var handler = new Proxy(
    {},
    {
      get: function (_, trap) {
        log.push(trap);
      }
    }
  );
  var lookups = Object.getOwnPropertyNames(target).map(function () {
    return "getOwnPropertyDescriptor";
  });

  assert.sameValue(Object.METHOD(new Proxy(target, handler)), RESULT(count), kind);
  assert.sameValue(
    log.join(),
    ["ownKeys"].concat(lookups).join(),
    "The traps that Object.METHOD looked up on a Proxy of " + kind
  );
}

check("an empty object", {}, 0);
check("an object", { a: 1, b: 2 }, 2);
check("a frozen object", Object.freeze({ a: 1, b: 2 }), 2);
check("an empty array", [], 0);
check("an array", [1, 2], 2);
check("a String object", new String("ab"), 2);
check("a function", function () {}, 0);
