// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/repeated-shared-shape-each-key.js
/*---
esid: sec-object.size
description: Deleting an object's one enumerable key has no effect on another with the same properties
flags: [noStrict]
features: [Object.size]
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
  assert.sameValue(
    Object.size(changed),
    0,
    "The object that lost " + key + ": Object.size(changed)"
  );
  assert.sameValue(
    Object.size(untouched),
    1,
    "The object that kept " + key + ": Object.size(untouched)"
  );
});
