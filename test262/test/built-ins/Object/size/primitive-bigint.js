// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/primitive-bigint.js
/*---
esid: sec-object.size
description: A BigInt has no keys
features: [Object.size, BigInt]
---*/

assert.sameValue(Object.size(0n), 0, "Object.size(0n)");
assert.sameValue(Object.size(1n), 0, "Object.size(1n)");
assert.sameValue(
  Object.size(-18446744073709551616n),
  0,
  "A BigInt beyond 64 bits: Object.size(-18446744073709551616n)"
);
