/*---
description: Object.METHOD has no "prototype" property
---*/

assert.sameValue(
  Object.getOwnPropertyDescriptor(Object.METHOD, "prototype"),
  undefined,
  "The descriptor of Object.METHOD.prototype"
);
