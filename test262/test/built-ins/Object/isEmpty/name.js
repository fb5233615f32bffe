// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/name.js
/*---
esid: sec-object.isempty
description: The name of Object.isEmpty is "isEmpty"
includes: [propertyHelper.js]
features: [Object.isEmpty]
---*/

verifyProperty(Object.isEmpty, "name", {
  value: "isEmpty",
  writable: false,
  enumerable: false,
  configurable: true
});
