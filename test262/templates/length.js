/*---
description: The length of Object.METHOD is 1
includes: [propertyHelper.js]
---*/

verifyProperty(Object.METHOD, "length", {
  value: 1,
  writable: false,
  enumerable: false,
  configurable: true
});
