// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/no-restricted-properties.js
/*---
esid: sec-object.size
description: Object.size has no own "caller" or "arguments" property
features: [Object.size]
---*/

assert.sameValue(typeof Object.size, "function", "typeof Object.size");

var names = Object.getOwnPropertyNames(Object.size);

assert.sameValue(names.indexOf("caller") >= 0, false, "Whether Object.size has its own caller");
assert.sameValue(
  names.indexOf("arguments") >= 0,
  false,
  "Whether Object.size has its own arguments"
);
