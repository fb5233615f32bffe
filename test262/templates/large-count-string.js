/*---
description: A String of 2 ** 16 code units is counted in full
flags: [noStrict]
---*/

var text = "a";
while (text.length < 65536) text += text;

assert.sameValue(Object.METHOD(text), RESULT(65536), "A String");
assert.sameValue(Object.METHOD(new String(text)), RESULT(65536), "A String object");
assert.sameValue(Object.METHOD(text.slice(65536)), RESULT(0), "An empty slice");
