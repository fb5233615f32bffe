// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/repeated-attribute-changes.js
/*---
esid: sec-object.isempty
description: A change from any attributes to any others is seen, and so is a deletion after it
flags: [noStrict]
features: [Object.isEmpty]
---*/

var descriptors = [];
[true, false].forEach(function (configurable) {
  [true, false].forEach(function (enumerable) {
    [{ value: 1, writable: true }, { value: 1, writable: false }, { get: function () {} }].forEach(
      function (rest) {
        rest.enumerable = enumerable;
        rest.configurable = configurable;
        descriptors.push(rest);
      }
    );
  });
});

function check(obj, key, from, to) {
  var history = key + " defined as " + JSON.stringify(from);
  var count = from.enumerable ? 1 : 0;
  assert.sameValue(
    Object.isEmpty(Object.defineProperty(obj, key, from)),
    count === 0,
    history + ": Object.isEmpty(Object.defineProperty(obj, key, from))"
  );

  history += ", then as " + JSON.stringify(to);
  count = to.enumerable ? 1 : 0;
  assert.sameValue(
    Object.isEmpty(Object.defineProperty(obj, key, to)),
    count === 0,
    history + ": Object.isEmpty(Object.defineProperty(obj, key, to))"
  );

  if (delete obj[key]) count = 0;
  assert.sameValue(
    Object.isEmpty(obj),
    count === 0,
    history + ", then a delete: Object.isEmpty(obj)"
  );
}

descriptors.forEach(function (from) {
  if (!from.configurable) return;
  descriptors.forEach(function (to) {
    check({}, "a", from, to);
    check([], "0", from, to);
  });
});

// The one change that a non-configurable property allows.
var sealed = Object.seal(Object.defineProperty({ a: 1 }, "b", { writable: true }));
check(sealed, "a", { writable: true, enumerable: true }, { writable: false, enumerable: true });
