// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/property-order.js
/*---
esid: sec-object.isempty
description: The "length" property of Object.isEmpty is created just before "name"
features: [Object.isEmpty]
---*/

var names = Object.getOwnPropertyNames(Object.isEmpty);

var index = names.indexOf("length");
assert.sameValue(index >= 0, true, "Whether Object.isEmpty has its own length");
assert.sameValue(names[index + 1], "name", "The key of Object.isEmpty that follows length");
