/*---
description: An object that serves as a prototype is counted like any other
---*/

function Point() {}
assert.sameValue(Object.METHOD(Point.prototype), RESULT(0), "The default prototype");

Point.prototype = { constructor: Point };
assert.sameValue(
  Object.METHOD(Point.prototype),
  RESULT(1),
  "With an enumerable constructor property"
);
