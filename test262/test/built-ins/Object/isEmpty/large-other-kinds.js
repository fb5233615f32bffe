// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-other-kinds.js
/*---
esid: sec-object.isempty
description: Symbol, non-enumerable and deleted keys are not counted in a large object, of any kind or prototype
flags: [noStrict]
features: [Object.isEmpty, Map, Symbol, TypedArray]
---*/

var objects = {
  "An object without a prototype": Object.create(null),
  "An array": [],
  "A function": function () {},
  "A String object": new String(""),
  "An arguments object": Function("return arguments;")(),
  "An error": new Error(),
  "A Map": new Map(),
  "A typed array": new Uint8Array(0)
};

Object.getOwnPropertyNames(objects).forEach(function (name) {
  var obj = objects[name];
  obj[Symbol()] = 1;
  for (var i = 0; i < 1280; i++) obj["k" + i] = i;
  assert.sameValue(Object.isEmpty(obj), false, name + ": Object.isEmpty(obj)");

  for (i = 0; i < 1279; i++) Object.defineProperty(obj, "k" + i, { enumerable: false });
  assert.sameValue(
    Object.isEmpty(obj),
    false,
    name + " with only its last key enumerable: Object.isEmpty(obj)"
  );

  delete obj.k1279;
  assert.sameValue(Object.isEmpty(obj), true, name + " without that key: Object.isEmpty(obj)");
  obj.added = 1;
  assert.sameValue(Object.isEmpty(obj), false, name + " with a new key: Object.isEmpty(obj)");
  delete obj.added;
  assert.sameValue(Object.isEmpty(obj), true, name + " without the new key: Object.isEmpty(obj)");
  Object.defineProperty(obj, "k600", { enumerable: true });
  assert.sameValue(
    Object.isEmpty(obj),
    false,
    name + " with a key made enumerable again: Object.isEmpty(obj)"
  );
});
