// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/property-order.js
/*---
esid: sec-object.isempty
description: The "length" property of Object.isEmpty is created just before "name"
features: [Object.isEmpty]
---*/

var names = Object.getOwnPropertyNames(Object.isEmpty);

assert.notSameValue(names.indexOf("length"), -1, "length is an own property");
assert.sameValue(names.indexOf("name"), names.indexOf("length") + 1, "name follows length");
