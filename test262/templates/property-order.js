/*---
description: The "length" property of Object.METHOD is created just before "name"
---*/

var names = Object.getOwnPropertyNames(Object.METHOD);

assert.notSameValue(names.indexOf("length"), -1, "length is an own property");
assert.sameValue(names.indexOf("name"), names.indexOf("length") + 1, "name follows length");
