// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-count-string.js
/*---
esid: sec-object.isempty
description: A String of 2 ** 16 code units is counted in full
flags: [noStrict]
features: [Object.isEmpty]
---*/

var text = "a";
while (text.length < 65536) text += text;

assert.sameValue(Object.isEmpty(text), false, "A String: Object.isEmpty(text)");
assert.sameValue(
  Object.isEmpty(new String(text)),
  false,
  "A String object: Object.isEmpty(new String(text))"
);
assert.sameValue(
  Object.isEmpty(text.slice(65536)),
  true,
  "An empty slice: Object.isEmpty(text.slice(65536))"
);
