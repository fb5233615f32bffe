/*---
description: A mapped argument is still counted after many other keys are added and deleted
flags: [noStrict]
---*/

// An argument is mapped only if the function has a parameter for it.
var args = Function("a", "return arguments;")(1);

for (var i = 0; i < 100; i++) args["key" + i] = i;
while (i--) delete args["key" + i];
assert.sameValue(Object.METHOD(args), RESULT(1), "With the argument");

delete args[0];
assert.sameValue(Object.METHOD(args), RESULT(0), "Without it");
