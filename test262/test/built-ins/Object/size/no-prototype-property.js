// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/no-prototype-property.js
/*---
esid: sec-object.size
description: Object.size has no "prototype" property
features: [Object.size]
---*/

assert.sameValue(
  Object.getOwnPropertyDescriptor(Object.size, "prototype"),
  undefined,
  "The descriptor of Object.size.prototype"
);
