/*---
description: A String is counted in code units, not in code points or graphemes
only: size
---*/

assert.sameValue(Object.METHOD("\ud83d\ude00"), RESULT(2), "A surrogate pair");
assert.sameValue(Object.METHOD("\ud83d"), RESULT(1), "A lone surrogate");
assert.sameValue(Object.METHOD("e\u0301"), RESULT(2), "A letter and a combining mark");
