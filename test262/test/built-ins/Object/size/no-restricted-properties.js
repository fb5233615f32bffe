// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/no-restricted-properties.js
/*---
esid: sec-object.size
description: Object.size has no own "caller" or "arguments" property
features: [Object.size]
---*/

assert.sameValue(typeof Object.size, "function", "Object.size is a function");

var names = Object.getOwnPropertyNames(Object.size);

assert.sameValue(names.indexOf("caller"), -1, "caller");
assert.sameValue(names.indexOf("arguments"), -1, "arguments");
