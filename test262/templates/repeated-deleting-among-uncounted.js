/*---
description: A Symbol and a non-enumerable key stay uncounted while an object grows, shrinks and grows again
flags: [noStrict]
features: [Symbol]
---*/

var obj = Object.defineProperty({}, "hidden", { value: 1 });
obj[Symbol()] = 1;

// Enough deletions for an engine to compact the object's storage, several times over.
["a", "", "a"].forEach(function (prefix) {
  for (var count = 1; count <= 40; count++) {
    obj[prefix + count] = 1;
    assert.sameValue(Object.METHOD(obj), RESULT(count), "After adding " + prefix + count);
  }
  for (var i = 1; i <= 40; i++) {
    delete obj[prefix + i];
    assert.sameValue(Object.METHOD(obj), RESULT(40 - i), "After deleting " + prefix + i);
  }
});
