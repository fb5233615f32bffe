// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/repeated-shared-shape.js
/*---
esid: sec-object.size
description: A change to one object's keys or attributes has no effect on others that were built in the same way
flags: [noStrict]
features: [Object.size]
---*/

function define(key, descriptor) {
  return function (obj) {
    Object.defineProperty(obj, key, descriptor);
  };
}

function remove(key) {
  return function (obj) {
    delete obj[key];
  };
}

// Each row has a change, and the count after it when "a" starts as non-enumerable and as enumerable.
var changes = {
  "adding a key": [define("b", { value: 1, enumerable: true }), 1, 2],
  "adding a non-enumerable key": [define("b", { value: 1 }), 0, 1],
  "hiding a key": [define("a", { enumerable: false }), 0, 0],
  "showing a key": [define("a", { enumerable: true }), 1, 1],
  "making a key read-only": [define("a", { writable: false }), 0, 1],
  "making a key an accessor": [define("a", { get: function () {} }), 0, 1],
  "deleting the first key": [remove("a"), 0, 0],
  "deleting the last key": [remove("last"), 0, 1],
  freezing: [Object.freeze, 0, 1]
};

[0, 1].forEach(function (before) {
  function create() {
    var a = { value: 1, writable: true, enumerable: before === 1, configurable: true };
    return Object.defineProperties({}, { a: a, last: { value: 1, configurable: true } });
  }

  for (var name in changes) {
    var after = changes[name][1 + before];
    var objects = [create(), create(), create()];
    objects.forEach(function (obj, index) {
      assert.sameValue(
        Object.size(obj),
        before,
        "Object " + (index + 1) + " of 3, before " + name + ": Object.size(obj)"
      );
      changes[name][0](obj);
      assert.sameValue(
        Object.size(obj),
        after,
        "Object " + (index + 1) + " of 3, after " + name + ": Object.size(obj)"
      );
    });
    assert.sameValue(
      Object.size(create()),
      before,
      "A new object, after " + name + ": Object.size(create())"
    );
  }
});
