/*---
description: The Object.METHOD of another realm counts this realm's objects, and throws its own errors
features: [cross-realm, Symbol]
---*/

var other = $262.createRealm().global;
var method = other.Object.METHOD;
assert.sameValue(typeof method, "function", "The other realm has the method");
assert.notSameValue(method, Object.METHOD, "It is a function of its own");

other.Object.prototype.inherited = other.String.prototype.inherited = 1;
assert.sameValue(method(""), RESULT(0), "The empty String");
assert.sameValue(method("ab"), RESULT(2), "A String");

var objects = [{}, Object.create(null), new Array(2), new String(""), function () {}, new Date(0)];
objects.forEach(function (obj, index) {
  obj[Symbol()] = 1;
  assert.sameValue(method(obj), RESULT(0), "Object " + index + " with a Symbol");

  obj.a = obj[0] = 1;
  assert.sameValue(method(obj), RESULT(2), "Object " + index + " with two keys");
  assert.sameValue(Object.METHOD(obj), RESULT(2), "Object " + index + ", asked by this realm");

  delete obj.a;
  delete obj[0];
  assert.sameValue(method(obj), RESULT(0), "Object " + index + " without them");
});

[null, undefined].forEach(function (value) {
  assert.throws(
    other.TypeError,
    function () {
      method(value);
    },
    String(value)
  );
});
