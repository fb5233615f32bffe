// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/arguments-own-properties.js
/*---
esid: sec-object.size
description: An arguments object is counted by its keys, not by its length
features: [Object.size]
---*/

var args = (function () {
  return arguments;
})();
args.length = 5;
assert.sameValue(Object.size(args), 0, "With a changed length: Object.size(args)");

args.a = 1;
assert.sameValue(Object.size(args), 1, "With a named property: Object.size(args)");
