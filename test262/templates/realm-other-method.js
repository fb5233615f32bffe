/*---
description: The Object.METHOD of another realm counts like this realm's, and throws its own errors for null and undefined
features: [cross-realm, Symbol]
---*/

var other = $262.createRealm().global;
assert.sameValue(typeof other.Object.METHOD, "function", "typeof other.Object.METHOD");
assert.sameValue(
  other.Object.METHOD === Object.METHOD,
  false,
  "Whether two realms share one Object.METHOD"
);
assert.sameValue(other.Object.METHOD({}), RESULT(0));
assert.sameValue(other.Object.METHOD({ a: 1 }), RESULT(1));

function check(value, name) {
  assert.sameValue(
    other.Object.METHOD(value),
    Object.METHOD(value),
    name + ", compared with this realm's method"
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
      return other.Object.METHOD(value);
    },
    "value = " + value
  );
});
