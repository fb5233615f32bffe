// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/realm-other-method.js
/*---
esid: sec-object.isempty
description: The Object.isEmpty of another realm counts this realm's objects, and throws its own errors
features: [Object.isEmpty, cross-realm, Symbol]
---*/

var other = $262.createRealm().global;
var method = other.Object.isEmpty;
assert.sameValue(typeof method, "function", "The other realm has the method");
assert.notSameValue(method, Object.isEmpty, "It is a function of its own");

other.Object.prototype.inherited = other.String.prototype.inherited = 1;
assert.sameValue(method(""), true, "The empty String");
assert.sameValue(method("ab"), false, "A String");

var objects = [{}, Object.create(null), new Array(2), new String(""), function () {}, new Date(0)];
objects.forEach(function (obj, index) {
  obj[Symbol()] = 1;
  assert.sameValue(method(obj), true, "Object " + index + " with a Symbol");

  obj.a = obj[0] = 1;
  assert.sameValue(method(obj), false, "Object " + index + " with two keys");
  assert.sameValue(Object.isEmpty(obj), false, "Object " + index + ", asked by this realm");

  delete obj.a;
  delete obj[0];
  assert.sameValue(method(obj), true, "Object " + index + " without them");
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
