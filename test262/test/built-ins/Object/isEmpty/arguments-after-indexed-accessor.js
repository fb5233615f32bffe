// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/arguments-after-indexed-accessor.js
/*---
esid: sec-object.isempty
description: An arguments object is counted alike after an unrelated prototype gets an accessor at an index
features: [Object.isEmpty]
---*/

function capture() {
  "use strict";
  return arguments;
}

// From here on, an engine may store all of the realm's elements in another way.
function Unrelated() {}
new Unrelated();
Object.defineProperty(Unrelated.prototype, 0, { get: Object });

var args = capture(1, 2, 3);
assert.sameValue(Object.isEmpty(args), false, "Three arguments: Object.isEmpty(args)");

for (var i = 0; i < 3; i++) delete args[i];
assert.sameValue(Object.isEmpty(args), true, "After they are deleted: Object.isEmpty(args)");
