// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/length.js
/*---
esid: sec-object.size
description: The length of Object.size is 1
includes: [propertyHelper.js]
features: [Object.size]
---*/

verifyProperty(Object.size, "length", {
  value: 1,
  writable: false,
  enumerable: false,
  configurable: true
});
