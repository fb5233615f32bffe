/*---
description: The name of Object.METHOD is "METHOD"
includes: [propertyHelper.js]
---*/

verifyProperty(Object.METHOD, "name", {
  value: "METHOD",
  writable: false,
  enumerable: false,
  configurable: true
});
