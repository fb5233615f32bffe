// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/arguments-symbol-keys.js
/*---
esid: sec-object.isempty
description: A Symbol key is not counted on an arguments object, however the function uses its parameters
flags: [noStrict]
features: [Object.isEmpty, Symbol]
---*/

// An engine may have a kind of arguments object for each of these.
var functions = {
  "no parameter": Function("return arguments;"),
  "a parameter": Function("a", "return arguments;"),
  "a repeated parameter": Function("a, a", "return arguments;"),
  "a parameter that a closure captures": Function(
    "a",
    "(function () { a++; })(); return arguments;"
  ),
  "a parameter that eval can see": Function("a", "eval(''); return arguments;"),
  "strict code": Function("a", "'use strict'; return arguments;")
};

for (var name in functions) {
  var args = functions[name](1);
  args[Symbol()] = 1;
  assert.sameValue(Object.isEmpty(args), false, "With " + name + ": Object.isEmpty(args)");

  delete args[0];
  assert.sameValue(
    Object.isEmpty(args),
    true,
    "With " + name + ", after a deletion: Object.isEmpty(args)"
  );
}
