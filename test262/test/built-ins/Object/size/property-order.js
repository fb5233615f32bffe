// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/property-order.js
/*---
esid: sec-object.size
description: The "length" property of Object.size is created just before "name"
features: [Object.size]
---*/

var names = Object.getOwnPropertyNames(Object.size);

assert.notSameValue(names.indexOf("length"), -1, "length is an own property");
assert.sameValue(names.indexOf("name"), names.indexOf("length") + 1, "name follows length");
