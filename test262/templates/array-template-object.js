/*---
description: The raw property of a template object is not counted
features: [template]
only: size
---*/

function tag(strings) {
  return strings;
}

assert.sameValue(Object.METHOD(tag`a${1}b`), RESULT(2), "Two strings");
