// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/repeated-each-operation.js
/*---
esid: sec-object.size
description: A key is counted whichever operation adds it, and not once it is deleted, non-enumerable or replaced by a Symbol
flags: [noStrict]
features: [Object.size, class, class-fields-public, Reflect, Symbol]
---*/

function Identity(obj) {
  return obj;
}
class AddsField extends Identity {
  a = 1;
}

[0, 1280].forEach(function (others) {
  var obj = {};
  for (var i = 0; i < others; i++) Object.defineProperty(obj, "k" + i, { value: i });

  function check(count, after) {
    assert.sameValue(
      Object.size(obj),
      count,
      others + " hidden keys, after " + after + ": Object.size(obj)"
    );
  }

  check(0, "creation");
  Object.assign(obj, { a: 1, b: 1 });
  check(2, "Object.assign");
  Object.defineProperties(obj, { a: { enumerable: false }, b: { enumerable: false } });
  check(0, "Object.defineProperties");
  new AddsField(obj);
  check(1, "a field replaces a non-enumerable property");
  Reflect.deleteProperty(obj, "a");
  obj[Symbol()] = 1;
  check(0, "a Symbol takes the place of a key");
  delete obj.b;
  Reflect.set({}, "b", 1, obj);
  check(1, "a key takes the place of a non-enumerable one");
  Object.defineProperty(Object.preventExtensions(obj), "b", { enumerable: false });
  check(0, "hiding a key of a non-extensible object");
  Object.defineProperty(obj, "b", { enumerable: true });
  check(1, "showing it");
  delete obj.b;
  check(0, "deleting it");
});
