/*---
description: An instance of a subclass of Array has keys for its elements and properties, and none for holes
features: [class]
---*/

class List extends Array {}

var list = new List(2);
assert.sameValue(Object.METHOD(list), RESULT(0), "Two holes");

list.push(1);
list.a = 1;
assert.sameValue(Object.METHOD(list), RESULT(2), "An element and a named property");
