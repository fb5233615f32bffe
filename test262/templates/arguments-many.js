/*---
description: An arguments object made from 2 ** 8 arguments is counted in full
flags: [noStrict]
---*/

function mapped(_first) {
  return arguments;
}

function unmapped() {
  "use strict";
  return arguments;
}

assert.sameValue(Object.METHOD(mapped.apply(null, [])), RESULT(0), "None");
assert.sameValue(Object.METHOD(mapped.apply(null, new Array(256))), RESULT(256), "Mapped");
assert.sameValue(Object.METHOD(unmapped.apply(null, new Array(256))), RESULT(256), "Unmapped");
