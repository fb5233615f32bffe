/*---
description: An own property is judged by its own attributes, not by those of one it shadows
---*/

var visible = Object.create(Object.defineProperty({}, "a", { value: 1 }));
Object.defineProperty(visible, "a", { value: 1, writable: true, enumerable: true });
assert.sameValue(Object.METHOD(visible), RESULT(1), "Enumerable over non-enumerable");

var hidden = Object.defineProperty(Object.create({ a: 1 }), "a", { value: 1 });
assert.sameValue(Object.METHOD(hidden), RESULT(0), "Non-enumerable over enumerable");

var both = Object.create({ a: 1 });
both.a = 1;
assert.sameValue(Object.METHOD(both), RESULT(1), "Enumerable over enumerable");
