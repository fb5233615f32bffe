// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/arguments-mapped-keys-come-and-go.js
/*---
esid: sec-object.size
description: A mapped argument is still counted after many other keys are added and deleted
flags: [noStrict]
features: [Object.size]
---*/

// An argument is mapped only if the function has a parameter for it.
var args = Function("a", "return arguments;")(1);

for (var i = 0; i < 100; i++) args["key" + i] = i;
while (i--) delete args["key" + i];
assert.sameValue(Object.size(args), 1, "With the argument: Object.size(args)");

delete args[0];
assert.sameValue(Object.size(args), 0, "Without it: Object.size(args)");
