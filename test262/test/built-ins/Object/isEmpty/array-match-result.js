// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/array-match-result.js
/*---
esid: sec-object.isempty
description: The named properties of a match result are counted
features: [Object.isEmpty]
---*/

var match = /(a)(b)?/.exec("a");
delete match.groups;
assert.sameValue(
  Object.isEmpty(match),
  false,
  "Three elements, index and input: Object.isEmpty(match)"
);

match.length = 0;
assert.sameValue(Object.isEmpty(match), false, "index and input: Object.isEmpty(match)");

delete match.index;
delete match.input;
assert.sameValue(Object.isEmpty(match), true, "Without them: Object.isEmpty(match)");
