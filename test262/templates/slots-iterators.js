/*---
description: An iterator has no keys, and is not advanced
features: [generators, Symbol.iterator]
---*/

function* generate() {
  yield 1;
}

[generate(), [1][Symbol.iterator]()].forEach(function (iterator, index) {
  var name = ["A generator", "An array iterator"][index];
  assert.sameValue(Object.METHOD(iterator), RESULT(0), name);
  assert.sameValue(
    iterator.next().value,
    1,
    name + ": the first value that Object.METHOD(iterator) left"
  );
});
