// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/repeated-large-keys-lost.js
/*---
esid: sec-object.size
description: A large object is counted anew after its keys are deleted, made non-enumerable or inherited
flags: [noStrict]
features: [Object.size]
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
  assert.sameValue(Object.size(obj), 2000, "Before they are " + loss + ": Object.size(obj)");

  for (i = 0; i < 2000; i++) losses[loss](obj, "k" + i);
  assert.sameValue(Object.size(obj), 0, "After they are " + loss + ": Object.size(obj)");

  obj.other = 1;
  assert.sameValue(
    Object.size(obj),
    1,
    "With a new key after they are " + loss + ": Object.size(obj)"
  );
});
