// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/repeated-large-keys-lost.js
/*---
esid: sec-object.isempty
description: A large object is counted anew after its keys are deleted, made non-enumerable or inherited
flags: [noStrict]
features: [Object.isEmpty]
---*/

var losses = {
  deleted: function (obj, key) {
    delete obj[key];
  },
  hidden: function (obj, key) {
    Object.defineProperty(obj, key, { enumerable: false });
  },
  inherited: function (obj, key) {
    delete obj[key];
    Object.getPrototypeOf(obj)[key] = 1;
  }
};

Object.keys(losses).forEach(function (loss) {
  var obj = Object.create({});
  for (var i = 0; i < 2000; i++) obj["k" + i] = i;
  assert.sameValue(Object.isEmpty(obj), false, "Before they are " + loss + ": Object.isEmpty(obj)");

  for (i = 0; i < 2000; i++) losses[loss](obj, "k" + i);
  assert.sameValue(Object.isEmpty(obj), true, "After they are " + loss + ": Object.isEmpty(obj)");

  obj.other = 1;
  assert.sameValue(
    Object.isEmpty(obj),
    false,
    "With a new key after they are " + loss + ": Object.isEmpty(obj)"
  );
});
