// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-iterators.js
/*---
esid: sec-object.size
description: An iterator has no keys, and is not advanced
features: [Object.size, generators, Symbol.iterator]
---*/

function* generate() {
  yield 1;
}

[generate(), [1][Symbol.iterator]()].forEach(function (iterator, index) {
  var name = ["A generator", "An array iterator"][index];
  assert.sameValue(Object.size(iterator), 0, name + ": Object.size(iterator)");
  assert.sameValue(
    iterator.next().value,
    1,
    name + ": the first value that Object.size(iterator) left"
  );
});
