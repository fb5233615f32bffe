// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-count-added-and-deleted.js
/*---
esid: sec-object.isempty
description: 2 ** 16 named keys of an array are counted in full, and not once inherited or deleted
flags: [noStrict]
features: [Object.isEmpty]
---*/

var array = [];
assert.sameValue(Object.isEmpty(array), true, "As created: Object.isEmpty(array)");
for (var i = 0; i < 65536; i++) array["k" + i] = i;
assert.sameValue(Object.isEmpty(array), false, "Added: Object.isEmpty(array)");
assert.sameValue(
  Object.isEmpty(Object.create(array)),
  true,
  "Inherited: Object.isEmpty(Object.create(array))"
);
while (i-- > 0) delete array["k" + i];
assert.sameValue(Object.isEmpty(array), true, "Deleted: Object.isEmpty(array)");
