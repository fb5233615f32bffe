/*---
description: Object.METHOD has no own "caller" or "arguments" property
---*/

assert.sameValue(typeof Object.METHOD, "function", "Object.METHOD is a function");

var names = Object.getOwnPropertyNames(Object.METHOD);

assert.sameValue(names.indexOf("caller"), -1, "caller");
assert.sameValue(names.indexOf("arguments"), -1, "arguments");
