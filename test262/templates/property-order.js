/*---
description: The "length" property of Object.METHOD is created just before "name"
---*/

var names = Object.getOwnPropertyNames(Object.METHOD);

var index = names.indexOf("length");
assert.sameValue(index >= 0, true, "Whether Object.METHOD has its own length");
assert.sameValue(names[index + 1], "name", "The key of Object.METHOD that follows length");
