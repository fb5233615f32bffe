/*---
description: The argument is not converted, iterated or asked for its tag
features: [Symbol, Symbol.iterator, Symbol.toPrimitive, Symbol.toStringTag]
---*/

var reads = [];
var obj = {};

[Symbol.iterator, Symbol.toPrimitive, Symbol.toStringTag].forEach(function (symbol) {
  Object.defineProperty(obj, symbol, {
    get: function () {
      return reads.push(String(symbol));
    }
  });
});

assert.sameValue(Object.METHOD(obj), RESULT(0), "Getters with Symbol keys");
assert.sameValue(reads.join(), "", "The properties that Object.METHOD(obj) read");
