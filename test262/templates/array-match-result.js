/*---
description: The named properties of a match result are counted
---*/

var match = /(a)(b)?/.exec("a");
delete match.groups;
assert.sameValue(Object.METHOD(match), RESULT(5), "Three elements, index and input");

match.length = 0;
assert.sameValue(Object.METHOD(match), RESULT(2), "index and input");

delete match.index;
delete match.input;
assert.sameValue(Object.METHOD(match), RESULT(0), "Without them");
