// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/repeated-hot-callee-replaced.js
/*---
esid: sec-object.size
description: A call that has run many times reaches whichever function the property now holds
flags: [noStrict]
features: [Object.size]
---*/

var original = Object.size;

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
      ") Object.size = replacement;" +
      "  var result = Object.size(obj);" +
      "} return result; // " +
      name
  );
  assert.sameValue(
    run({ a: 1 }, replacement),
    expected,
    "Replaced by " + name + " after " + calls + " calls: Object.size({ a: 1 })"
  );
  Object.size = original;
  assert.sameValue(run({}, original), 0, "Restored after " + name + ": Object.size({})");
  assert.sameValue(
    run({ a: 1 }, original),
    1,
    "Restored after " + name + ": Object.size({ a: 1 })"
  );
}

check(40, "a function", mine, "mine");
check(40, "a built-in", Object.getPrototypeOf, Object.prototype);
check(2500, "a function in optimized code", mine, "mine");
