/*---
description: The properties added to a long typed array or String object are still counted
flags: [noStrict]
features: [TypedArray]
only: size
---*/

[new Uint8Array(20000), new String(new Array(20001).join("a"))].forEach(function (obj) {
  obj.a = 1;
  assert.sameValue(
    Object.METHOD(obj),
    RESULT(20001),
    "A " + obj.constructor.name + " of 20,000 with a property"
  );
});
