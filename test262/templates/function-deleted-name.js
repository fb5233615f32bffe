/*---
description: The deleted name of a function is not counted, whatever happens to its length
features: [arrow-function]
only: size
---*/

var fn = () => {};
delete fn.name;
assert.sameValue(Object.METHOD(fn), RESULT(0), "Without a name");

delete fn.length;
Object.defineProperty(fn, "length", { value: 0, enumerable: true });
assert.sameValue(Object.METHOD(fn), RESULT(1), "With a new, enumerable length");
