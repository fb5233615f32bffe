// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/primitive-boolean.js
/*---
esid: sec-object.isempty
description: A Boolean has no keys
features: [Object.isEmpty]
---*/

assert.sameValue(Object.isEmpty(true), true, "Object.isEmpty(true)");
assert.sameValue(Object.isEmpty(false), true, "Object.isEmpty(false)");
