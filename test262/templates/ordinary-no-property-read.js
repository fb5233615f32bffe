/*---
description: No own or inherited property with a well-known String key is read
---*/

var names = [
  "length",
  "size",
  "constructor",
  "hasOwnProperty",
  "propertyIsEnumerable",
  "toString",
  "valueOf",
  "toJSON",
  "keys",
  "METHOD",
  "__proto__",
  "0"
];
var reads = [];
var obj = {};

names.forEach(function (name) {
  Object.defineProperty(obj, name, {
    configurable: true,
    get: function () {
      return reads.push(name);
    }
  });
});

assert.sameValue(Object.METHOD(obj), RESULT(0), "Own getters");
assert.sameValue(Object.METHOD(Object.create(obj)), RESULT(0), "Inherited getters");
assert.sameValue(reads.join(), "", "The properties that Object.METHOD(obj) read");
