// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-empty.js
/*---
esid: sec-object.size
description: An object without own properties has no keys
features: [Object.size]
---*/

assert.sameValue(Object.size({}), 0, "An object literal: Object.size({})");
assert.sameValue(Object.size(new Object()), 0, "Object.size(new Object())");
