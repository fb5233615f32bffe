/*---
description: Truncation removes only the elements above a non-configurable one
flags: [noStrict]
---*/

[0, 1].forEach(function (count) {
  var array = Object.defineProperty([], "0", { value: 1, enumerable: count === 1 });
  array.push(2, 3);
  assert.sameValue(Object.METHOD(array), RESULT(count + 2), "Before, keeping " + count);
  array.length = 0;
  assert.sameValue(Object.METHOD(array), RESULT(count), "After, keeping " + count);
});
