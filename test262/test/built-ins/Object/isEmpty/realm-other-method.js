// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/realm-other-method.js
/*---
esid: sec-object.isempty
description: The Object.isEmpty of another realm counts like this realm's, and throws its own errors for null and undefined
features: [Object.isEmpty, cross-realm, Symbol]
---*/

var other = $262.createRealm().global;
assert.sameValue(typeof other.Object.isEmpty, "function", "typeof other.Object.isEmpty");
assert.sameValue(
  other.Object.isEmpty === Object.isEmpty,
  false,
  "Whether two realms share one Object.isEmpty"
);
assert.sameValue(other.Object.isEmpty({}), true, "other.Object.isEmpty({})");
assert.sameValue(other.Object.isEmpty({ a: 1 }), false, "other.Object.isEmpty({ a: 1 })");

function check(value, name) {
  assert.sameValue(
    other.Object.isEmpty(value),
    Object.isEmpty(value),
    name + ", compared with this realm's method: other.Object.isEmpty(value)"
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
      return other.Object.isEmpty(value);
    },
    "value = " + value + ": other.Object.isEmpty(value)"
  );
});
