// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-no-property-read.js
/*---
esid: sec-object.isempty
description: No own or inherited property with a well-known String key is read
features: [Object.isEmpty]
---*/

var names = [
  "length",
  "size",
  "constructor",
  "hasOwnProperty",
  "propertyIsEnumerable",
  "toString",
  "valueOf",
  "toJSON",
  "keys",
  "isEmpty",
  "__proto__",
  "0"
];
var reads = [];
var obj = {};

names.forEach(function (name) {
  Object.defineProperty(obj, name, {
    configurable: true,
    get: function () {
      return reads.push(name);
    }
  });
});

assert.sameValue(Object.isEmpty(obj), true, "Own getters: Object.isEmpty(obj)");
assert.sameValue(
  Object.isEmpty(Object.create(obj)),
  true,
  "Inherited getters: Object.isEmpty(Object.create(obj))"
);
assert.sameValue(reads.join(), "", "The properties that Object.isEmpty(obj) read");
