// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-count-string.js
/*---
esid: sec-object.size
description: A String of 2 ** 16 code units is counted in full
flags: [noStrict]
features: [Object.size]
---*/

var text = "a";
while (text.length < 65536) text += text;

assert.sameValue(Object.size(text), 65536, "A String: Object.size(text)");
assert.sameValue(
  Object.size(new String(text)),
  65536,
  "A String object: Object.size(new String(text))"
);
assert.sameValue(
  Object.size(text.slice(65536)),
  0,
  "An empty slice: Object.size(text.slice(65536))"
);
