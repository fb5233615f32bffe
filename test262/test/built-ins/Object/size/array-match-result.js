// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/array-match-result.js
/*---
esid: sec-object.size
description: The named properties of a match result are counted
features: [Object.size]
---*/

var match = /(a)(b)?/.exec("a");
delete match.groups;
assert.sameValue(Object.size(match), 5, "Three elements, index and input: Object.size(match)");

match.length = 0;
assert.sameValue(Object.size(match), 2, "index and input: Object.size(match)");

delete match.index;
delete match.input;
assert.sameValue(Object.size(match), 0, "Without them: Object.size(match)");
