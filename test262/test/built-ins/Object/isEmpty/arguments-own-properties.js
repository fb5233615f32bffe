// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/arguments-own-properties.js
/*---
esid: sec-object.isempty
description: An arguments object is counted by its keys, not by its length
features: [Object.isEmpty]
---*/

var args = (function () {
  return arguments;
})();
args.length = 5;
assert.sameValue(Object.isEmpty(args), true, "With a changed length: Object.isEmpty(args)");

args.a = 1;
assert.sameValue(Object.isEmpty(args), false, "With a named property: Object.isEmpty(args)");
