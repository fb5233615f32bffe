// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/repeated-changes-that-keep-the-count.js
/*---
esid: sec-object.isempty
description: A change that fails, or that concerns a Symbol, non-enumerable or inherited key, leaves the result as it was
flags: [noStrict]
features: [Object.isEmpty, Reflect, Symbol]
---*/

function check(obj, count) {
  function after(change) {
    assert.sameValue(
      Object.isEmpty(obj),
      count === 0,
      count + " keys, after " + change + ": Object.isEmpty(obj)"
    );
  }

  after("creation");
  [Symbol(), "hidden"].forEach(function (key) {
    Object.defineProperty(obj, key, { value: 1, writable: true, configurable: true });
    after("adding " + String(key));
    obj[key] = 2;
    after("assigning to " + String(key));
    Object.defineProperty(obj, key, { enumerable: key !== "hidden" });
    after("redefining " + String(key));
    delete obj[key];
    after("deleting " + String(key));
  });
  Object.setPrototypeOf(obj, Object.freeze({ inherited: 1, set setter(_) {} }));
  after("a change of prototype");
  obj.inherited = obj.setter = 1;
  after("assignments that the prototype stops");
  delete obj.inherited;
  after("deleting an absent key");
  ["preventExtensions", "seal", "freeze"].forEach(function (level) {
    Object[level](obj).added = 1;
    after(level + " and a failed addition");
  });
  delete obj.k0;
  after("a failed deletion");
  Reflect.defineProperty(obj, "k0", { enumerable: count === 0 });
  after("a failed definition");
}

[0, 1280].forEach(function (others) {
  [false, true].forEach(function (enumerable) {
    var descriptor = { value: 1, writable: true, enumerable: enumerable, configurable: true };
    var obj = {};
    for (var i = 0; i <= others; i++) Object.defineProperty(obj, "k" + i, descriptor);
    check(obj, enumerable ? others + 1 : 0);
  });
});
