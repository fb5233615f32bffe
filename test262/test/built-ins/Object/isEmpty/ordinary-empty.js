// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-empty.js
/*---
esid: sec-object.isempty
description: An object without own properties has no keys
features: [Object.isEmpty]
---*/

assert.sameValue(Object.isEmpty({}), true, "An object literal: Object.isEmpty({})");
assert.sameValue(Object.isEmpty(new Object()), true, "Object.isEmpty(new Object())");
