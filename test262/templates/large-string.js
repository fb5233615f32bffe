/*---
description: A long String has one key for each code unit
only: size
flags: [noStrict]
---*/

var text = "a\ud83d\ude00b";
for (var i = 0; i < 11; i++) text += text;

assert.sameValue(Object.METHOD(text), RESULT(8192), "Built by concatenation");
assert.sameValue(Object.METHOD(text.slice(1, 8000)), RESULT(7999), "A slice of it");
