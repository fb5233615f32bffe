/*---
description: Object.METHOD has no own "caller" or "arguments" property
---*/

assert.sameValue(typeof Object.METHOD, "function", "typeof Object.METHOD");

var names = Object.getOwnPropertyNames(Object.METHOD);

assert.sameValue(names.indexOf("caller") >= 0, false, "Whether Object.METHOD has its own caller");
assert.sameValue(
  names.indexOf("arguments") >= 0,
  false,
  "Whether Object.METHOD has its own arguments"
);
