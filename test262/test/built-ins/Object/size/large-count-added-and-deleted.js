// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-count-added-and-deleted.js
/*---
esid: sec-object.size
description: 2 ** 16 named keys of an array are counted in full, and not once inherited or deleted
flags: [noStrict]
features: [Object.size]
---*/

var array = [];
assert.sameValue(Object.size(array), 0, "As created: Object.size(array)");
for (var i = 0; i < 65536; i++) array["k" + i] = i;
assert.sameValue(Object.size(array), 65536, "Added: Object.size(array)");
assert.sameValue(
  Object.size(Object.create(array)),
  0,
  "Inherited: Object.size(Object.create(array))"
);
while (i-- > 0) delete array["k" + i];
assert.sameValue(Object.size(array), 0, "Deleted: Object.size(array)");
