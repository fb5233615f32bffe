// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/primitive-string.js
/*---
esid: sec-object.isempty
description: A String has one key for each code unit, whatever it is
features: [Object.isEmpty]
---*/

assert.sameValue(Object.isEmpty(""), true, 'The empty String: Object.isEmpty("")');
assert.sameValue(Object.isEmpty("a"), false, 'One letter: Object.isEmpty("a")');
assert.sameValue(Object.isEmpty("ab"), false, 'Two letters: Object.isEmpty("ab")');
assert.sameValue(Object.isEmpty("0"), false, 'A zero: Object.isEmpty("0")');
assert.sameValue(Object.isEmpty(" \t\n"), false, 'White space: Object.isEmpty(" \\t\\n")');
assert.sameValue(Object.isEmpty("\u0000"), false, 'U+0000: Object.isEmpty("\\u0000")');
assert.sameValue(
  Object.isEmpty("{}"),
  false,
  'Text that looks like an empty object: Object.isEmpty("{}")'
);
