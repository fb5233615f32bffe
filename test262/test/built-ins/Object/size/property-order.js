// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/property-order.js
/*---
esid: sec-object.size
description: The "length" property of Object.size is created just before "name"
features: [Object.size]
---*/

var names = Object.getOwnPropertyNames(Object.size);

var index = names.indexOf("length");
assert.sameValue(index >= 0, true, "Whether Object.size has its own length");
assert.sameValue(names[index + 1], "name", "The key of Object.size that follows length");
