// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/arguments-mapped-redefined.js
/*---
esid: sec-object.isempty
description: A definition that ends the mapping of an argument also decides whether it is counted
flags: [noStrict]
features: [Object.isEmpty]
---*/

// An argument is mapped only if the function has a parameter for it.
var capture = Function("a", "return arguments;");

[true, false].forEach(function (enumerable) {
  var count = enumerable ? 1 : 0;
  var descriptors = {
    "read-only": { writable: false, enumerable: enumerable },
    "read-only with a new value": { value: 2, writable: false, enumerable: enumerable },
    "an accessor": { get: function () {}, enumerable: enumerable }
  };
  for (var name in descriptors) {
    var args = capture(1);
    assert.sameValue(
      Object.isEmpty(args),
      false,
      "Before it is made " + name + ": Object.isEmpty(args)"
    );
    Object.defineProperty(args, "0", descriptors[name]);
    assert.sameValue(
      Object.isEmpty(args),
      count === 0,
      name + ", enumerable: " + enumerable + ": Object.isEmpty(args)"
    );
  }
});
