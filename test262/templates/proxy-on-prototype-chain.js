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

assert.sameValue(Object.METHOD(Object.create(prototype)), RESULT(0));
assert.sameValue(Object.METHOD(Object.setPrototypeOf({ a: 1 }, prototype)), RESULT(1));
assert.sameValue(Object.METHOD(Object.create(Object.create(prototype))), RESULT(0));
[new Array(1), function () {}, new String(""), new Date(0), /a/].forEach(function (obj) {
  var name = obj.constructor.name + ", compared with its usual prototype";
  var usual = Object.METHOD(obj);
  assert.sameValue(Object.METHOD(Object.setPrototypeOf(obj, prototype)), usual, name);
});
assert.sameValue(log.join(), "", "The traps that Object.METHOD looked up on the prototype");
