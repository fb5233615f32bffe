/*---
description: An arguments object is counted alike after an unrelated prototype gets an accessor at an index
---*/

function capture() {
  "use strict";
  return arguments;
}

// From here on, an engine may store all of the realm's elements in another way.
function Unrelated() {}
new Unrelated();
Object.defineProperty(Unrelated.prototype, 0, { get: Object });

var args = capture(1, 2, 3);
assert.sameValue(Object.METHOD(args), RESULT(3), "Three arguments");

for (var i = 0; i < 3; i++) delete args[i];
assert.sameValue(Object.METHOD(args), RESULT(0), "After they are deleted");
