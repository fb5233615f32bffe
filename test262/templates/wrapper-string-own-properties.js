/*---
description: The properties added to a String object count beside its code units
---*/

var named = new String("");
assert.sameValue(Object.METHOD(named), RESULT(0), "Empty");
named.a = 1;
assert.sameValue(Object.METHOD(named), RESULT(1), "Empty, with a named property");

var indexed = new String("");
indexed[5] = 1;
assert.sameValue(Object.METHOD(indexed), RESULT(1), "Empty, with an index beyond its length");

var both = new String("ab");
both[2] = both.a = 1;
Object.defineProperty(both, "3", { value: 1 });
assert.sameValue(
  Object.METHOD(both),
  RESULT(4),
  "Two code units, two enumerable properties and a non-enumerable one"
);
