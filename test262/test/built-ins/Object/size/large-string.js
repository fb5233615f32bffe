// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-string.js
/*---
esid: sec-object.size
description: A long String has one key for each code unit
flags: [noStrict]
features: [Object.size]
---*/

var text = "a\ud83d\ude00b";
for (var i = 0; i < 11; i++) text += text;

assert.sameValue(Object.size(text), 8192, "Built by concatenation: Object.size(text)");
assert.sameValue(
  Object.size(text.slice(1, 8000)),
  7999,
  "A slice of it: Object.size(text.slice(1, 8000))"
);
