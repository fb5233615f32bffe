// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/primitive-symbol.js
/*---
esid: sec-object.size
description: A Symbol has no keys
features: [Object.size, Symbol]
---*/

assert.sameValue(Object.size(Symbol()), 0, "Without a description: Object.size(Symbol())");
assert.sameValue(Object.size(Symbol("ab")), 0, 'With a description: Object.size(Symbol("ab"))');
assert.sameValue(Object.size(Symbol.for("ab")), 0, 'Registered: Object.size(Symbol.for("ab"))');
