/*---
description: A call that has run many times reaches whichever function the property now holds
flags: [noStrict]
---*/

var original = Object.METHOD;

function mine() {
  return "mine";
}

// Each case is compiled anew, so that the engine specializes its call for the original alone.
function check(calls, name, replacement, expected) {
  var run = Function(
    "obj, replacement",
    "for (var i = 0; i <= " +
      calls +
      "; i++) {" +
      "  if (i === " +
      calls +
      ") Object.METHOD = replacement;" +
      "  var result = Object.METHOD(obj);" +
      "} return result; // " +
      name
  );
  assert.sameValue(
    run({ a: 1 }, replacement),
    expected,
    "Replaced by " + name + " after " + calls + " calls: Object.METHOD({ a: 1 })"
  );
  Object.METHOD = original;
  assert.sameValue(run({}, original), RESULT(0), "Restored after " + name + ": Object.METHOD({})");
  assert.sameValue(
    run({ a: 1 }, original),
    RESULT(1),
    "Restored after " + name + ": Object.METHOD({ a: 1 })"
  );
}

check(40, "a function", mine, "mine");
check(40, "a built-in", Object.getPrototypeOf, Object.prototype);
check(2500, "a function in optimized code", mine, "mine");
