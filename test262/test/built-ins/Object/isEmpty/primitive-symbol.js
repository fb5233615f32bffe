// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/primitive-symbol.js
/*---
esid: sec-object.isempty
description: A Symbol has no keys
features: [Object.isEmpty, Symbol]
---*/

assert.sameValue(Object.isEmpty(Symbol()), true, "Without a description: Object.isEmpty(Symbol())");
assert.sameValue(
  Object.isEmpty(Symbol("ab")),
  true,
  'With a description: Object.isEmpty(Symbol("ab"))'
);
assert.sameValue(
  Object.isEmpty(Symbol.for("ab")),
  true,
  'Registered: Object.isEmpty(Symbol.for("ab"))'
);
