// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/primitive-boolean.js
/*---
esid: sec-object.size
description: A Boolean has no keys
features: [Object.size]
---*/

assert.sameValue(Object.size(true), 0, "Object.size(true)");
assert.sameValue(Object.size(false), 0, "Object.size(false)");
