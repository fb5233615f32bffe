// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/realm-other-method.js
/*---
esid: sec-object.size
description: The Object.size of another realm counts like this realm's, and throws its own errors for null and undefined
features: [Object.size, cross-realm, Symbol]
---*/

var other = $262.createRealm().global;
assert.sameValue(typeof other.Object.size, "function", "typeof other.Object.size");
assert.sameValue(
  other.Object.size === Object.size,
  false,
  "Whether two realms share one Object.size"
);
assert.sameValue(other.Object.size({}), 0, "other.Object.size({})");
assert.sameValue(other.Object.size({ a: 1 }), 1, "other.Object.size({ a: 1 })");

function check(value, name) {
  assert.sameValue(
    other.Object.size(value),
    Object.size(value),
    name + ", compared with this realm's method: other.Object.size(value)"
  );
}

check("", "The empty String");
check("ab", "A String");
[{}, Object.create(null), new Array(2), new String(""), function () {}, new Date(0)].forEach(
  function (obj) {
    var name = Object.prototype.toString.call(obj);
    obj[Symbol()] = 1;
    check(obj, name + " with a Symbol");
    obj.a = obj[0] = 1;
    check(obj, name + " with two keys");
    delete obj.a;
    delete obj[0];
    check(obj, name + " without them");
  }
);

[null, undefined].forEach(function (value) {
  assert.throws(
    other.TypeError,
    function () {
      return other.Object.size(value);
    },
    "value = " + value + ": other.Object.size(value)"
  );
});
