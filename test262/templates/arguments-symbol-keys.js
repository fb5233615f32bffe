/*---
description: A Symbol key is not counted on an arguments object, however the function uses its parameters
flags: [noStrict]
features: [Symbol]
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
  assert.sameValue(Object.METHOD(args), RESULT(1), "With " + name);

  delete args[0];
  assert.sameValue(Object.METHOD(args), RESULT(0), "With " + name + ", after a deletion");
}
