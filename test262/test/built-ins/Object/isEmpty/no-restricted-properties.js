// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/no-restricted-properties.js
/*---
esid: sec-object.isempty
description: Object.isEmpty has no own "caller" or "arguments" property
features: [Object.isEmpty]
---*/

assert.sameValue(typeof Object.isEmpty, "function", "typeof Object.isEmpty");

var names = Object.getOwnPropertyNames(Object.isEmpty);

assert.sameValue(names.indexOf("caller") >= 0, false, "Whether Object.isEmpty has its own caller");
assert.sameValue(
  names.indexOf("arguments") >= 0,
  false,
  "Whether Object.isEmpty has its own arguments"
);
