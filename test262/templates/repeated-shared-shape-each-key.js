/*---
description: Deleting an object's one enumerable key has no effect on another with the same properties
flags: [noStrict]
---*/

// Among so many keys, some share a bucket of a hash table.
var keys = [];
for (var i = 0; i < 40; i++) keys.push(i % 2 ? "key" + i : String(i * 64));

// Only the key that will be deleted is enumerable.
function create(counted) {
  var obj = {};
  keys.forEach(function (key) {
    Object.defineProperty(obj, key, {
      value: 1,
      writable: true,
      enumerable: key === counted,
      configurable: true
    });
  });
  return obj;
}

keys.forEach(function (key) {
  var untouched = create(key);
  var changed = create(key);
  delete changed[key];
  assert.sameValue(Object.METHOD(changed), RESULT(0), "The object that lost " + key);
  assert.sameValue(Object.METHOD(untouched), RESULT(1), "The object that kept " + key);
});
