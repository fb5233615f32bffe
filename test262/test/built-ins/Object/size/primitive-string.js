// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/primitive-string.js
/*---
esid: sec-object.size
description: A String has one key for each code unit, whatever it is
features: [Object.size]
---*/

assert.sameValue(Object.size(""), 0, 'The empty String: Object.size("")');
assert.sameValue(Object.size("a"), 1, 'One letter: Object.size("a")');
assert.sameValue(Object.size("ab"), 2, 'Two letters: Object.size("ab")');
assert.sameValue(Object.size("0"), 1, 'A zero: Object.size("0")');
assert.sameValue(Object.size(" \t\n"), 3, 'White space: Object.size(" \\t\\n")');
assert.sameValue(Object.size("\u0000"), 1, 'U+0000: Object.size("\\u0000")');
assert.sameValue(Object.size("{}"), 2, 'Text that looks like an empty object: Object.size("{}")');
