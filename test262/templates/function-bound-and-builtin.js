/*---
description: Bound and built-in functions have the keys that were added to them
---*/

function target() {}
target.a = target.b = 1;

var functions = { "A bound function": target.bind(null), parseInt: parseInt };
for (var name in functions) {
  var fn = functions[name];
  assert.sameValue(Object.METHOD(fn), RESULT(0), name + " as created");
  fn.c = 1;
  assert.sameValue(Object.METHOD(fn), RESULT(1), name + " with a property");
}
