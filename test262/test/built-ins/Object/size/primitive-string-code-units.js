// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/primitive-string-code-units.js
/*---
esid: sec-object.size
description: A String is counted in code units, not in code points or graphemes
features: [Object.size]
---*/

assert.sameValue(Object.size("\ud83d\ude00"), 2, 'A surrogate pair: Object.size("\\ud83d\\ude00")');
assert.sameValue(Object.size("\ud83d"), 1, 'A lone surrogate: Object.size("\\ud83d")');
assert.sameValue(
  Object.size("e\u0301"),
  2,
  'A letter and a combining mark: Object.size("e\\u0301")'
);
