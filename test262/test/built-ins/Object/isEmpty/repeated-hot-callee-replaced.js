// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/repeated-hot-callee-replaced.js
/*---
esid: sec-object.isempty
description: A call that has run many times reaches whichever function the property now holds
flags: [noStrict]
features: [Object.isEmpty]
---*/

var original = Object.isEmpty;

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
      ") Object.isEmpty = replacement;" +
      "  var result = Object.isEmpty(obj);" +
      "} return result; // " +
      name
  );
  assert.sameValue(
    run({ a: 1 }, replacement),
    expected,
    "Replaced by " + name + " after " + calls + " calls: Object.isEmpty({ a: 1 })"
  );
  Object.isEmpty = original;
  assert.sameValue(run({}, original), true, "Restored after " + name + ": Object.isEmpty({})");
  assert.sameValue(
    run({ a: 1 }, original),
    false,
    "Restored after " + name + ": Object.isEmpty({ a: 1 })"
  );
}

check(40, "a function", mine, "mine");
check(40, "a built-in", Object.getPrototypeOf, Object.prototype);
check(2500, "a function in optimized code", mine, "mine");
