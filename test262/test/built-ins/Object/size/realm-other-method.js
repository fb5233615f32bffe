// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/realm-other-method.js
/*---
esid: sec-object.size
description: The Object.size of another realm counts this realm's objects, and throws its own errors
features: [Object.size, cross-realm, Symbol]
---*/

var other = $262.createRealm().global;
var method = other.Object.size;
assert.sameValue(typeof method, "function", "The other realm has the method");
assert.notSameValue(method, Object.size, "It is a function of its own");

other.Object.prototype.inherited = other.String.prototype.inherited = 1;
assert.sameValue(method(""), 0, "The empty String");
assert.sameValue(method("ab"), 2, "A String");

var objects = [{}, Object.create(null), new Array(2), new String(""), function () {}, new Date(0)];
objects.forEach(function (obj, index) {
  obj[Symbol()] = 1;
  assert.sameValue(method(obj), 0, "Object " + index + " with a Symbol");

  obj.a = obj[0] = 1;
  assert.sameValue(method(obj), 2, "Object " + index + " with two keys");
  assert.sameValue(Object.size(obj), 2, "Object " + index + ", asked by this realm");

  delete obj.a;
  delete obj[0];
  assert.sameValue(method(obj), 0, "Object " + index + " without them");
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
