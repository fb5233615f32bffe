/*---
description: A Proxy on the prototype chain is never consulted
features: [Proxy]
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

assert.sameValue(Object.METHOD(Object.create(prototype)), RESULT(0), "An empty object");
assert.sameValue(Object.METHOD(Object.setPrototypeOf({ a: 1 }, prototype)), RESULT(1), "An object");
assert.sameValue(
  Object.METHOD(Object.setPrototypeOf(new Array(1), prototype)),
  RESULT(0),
  "An array with a hole"
);
assert.sameValue(
  Object.METHOD(Object.create(Object.create(prototype))),
  RESULT(0),
  "Two links away"
);
[function () {}, new String(""), new Date(0), /a/].forEach(function (obj, index) {
  Object.setPrototypeOf(obj, prototype);
  assert.sameValue(Object.METHOD(obj), RESULT(0), "Object " + index + " of another kind");
});
assert.sameValue(log.join(), "", "Trap lookups");
