// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/name.js
/*---
esid: sec-object.size
description: The name of Object.size is "size"
includes: [propertyHelper.js]
features: [Object.size]
---*/

verifyProperty(Object.size, "name", {
  value: "size",
  writable: false,
  enumerable: false,
  configurable: true
});
