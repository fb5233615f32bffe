/*---
description: The message of an error is counted only when it is enumerable
---*/

var error = new TypeError("text", { cause: 1 });
assert.sameValue(Object.METHOD(error), RESULT(0), "With a message and a cause");
error.code = 1;
assert.sameValue(Object.METHOD(error), RESULT(1), "With a property");

var assigned = new Error();
assert.sameValue(Object.METHOD(assigned), RESULT(0), "Without a message");
assigned.message = "text";
assert.sameValue(Object.METHOD(assigned), RESULT(1), "With an assigned message");
