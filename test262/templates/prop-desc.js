/*---
description: Object.METHOD is a writable, non-enumerable, configurable data property
includes: [propertyHelper.js]
---*/

verifyProperty(Object, "METHOD", { writable: true, enumerable: false, configurable: true });
