/*---
description: A copy counts each key that was copied once, and no Symbol or non-enumerable key
features: [object-rest, object-spread, Symbol]
---*/

var source = Object.defineProperty({ a: 1, [Symbol()]: 1 }, "hidden", { value: 1 });
assert.sameValue(Object.METHOD(source), RESULT(1), "The source");
assert.sameValue(Object.METHOD({ ...source }), RESULT(1), "A copy");
assert.sameValue(Object.METHOD({ a: 0, ...source, ...source }), RESULT(1), "Copied over a key");
assert.sameValue(Object.METHOD(JSON.parse('{"a":1,"a":2}')), RESULT(1), "Parsed twice");

var { a: _, ...rest } = source;
assert.sameValue(Object.METHOD(rest), RESULT(0), "A copy without the key");
