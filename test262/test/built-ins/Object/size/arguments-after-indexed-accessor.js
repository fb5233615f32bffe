// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/arguments-after-indexed-accessor.js
/*---
esid: sec-object.size
description: An arguments object is counted alike after an unrelated prototype gets an accessor at an index
features: [Object.size]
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
assert.sameValue(Object.size(args), 3, "Three arguments: Object.size(args)");

for (var i = 0; i < 3; i++) delete args[i];
assert.sameValue(Object.size(args), 0, "After they are deleted: Object.size(args)");
