// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/primitive-bigint.js
/*---
esid: sec-object.isempty
description: A BigInt has no keys
features: [Object.isEmpty, BigInt]
---*/

assert.sameValue(Object.isEmpty(0n), true, "Object.isEmpty(0n)");
assert.sameValue(Object.isEmpty(1n), true, "Object.isEmpty(1n)");
assert.sameValue(
  Object.isEmpty(-18446744073709551616n),
  true,
  "A BigInt beyond 64 bits: Object.isEmpty(-18446744073709551616n)"
);
