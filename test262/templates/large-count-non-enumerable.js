/*---
description: 2 ** 16 non-enumerable properties are not counted, until one is made enumerable
flags: [noStrict]
---*/

function check(obj, prefix, name) {
  var descriptor = { value: 1, configurable: true };
  for (var i = 0; i < 65536; i++) Object.defineProperty(obj, prefix + i, descriptor);
  assert.sameValue(Object.METHOD(obj), RESULT(0), "Non-enumerable " + name);
  Object.defineProperty(obj, prefix + 65535, { enumerable: true });
  assert.sameValue(Object.METHOD(obj), RESULT(1), "The last of the " + name + " made enumerable");
}

check({}, "k", "names");
check([], "", "elements");
