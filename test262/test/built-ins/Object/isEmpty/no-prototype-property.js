// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/no-prototype-property.js
/*---
esid: sec-object.isempty
description: Object.isEmpty has no "prototype" property
features: [Object.isEmpty]
---*/

assert.sameValue(
  Object.getOwnPropertyDescriptor(Object.isEmpty, "prototype"),
  undefined,
  "The descriptor of Object.isEmpty.prototype"
);
