// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/repeated-hot-before-each-change.js
/*---
esid: sec-object.isempty
description: A key that is added, made non-enumerable or deleted is seen, however long the object had stayed the same
flags: [noStrict]
features: [Object.isEmpty]
---*/

function ask(obj) {
  return Object.isEmpty(obj);
}

function settle(obj, count, after) {
  for (var i = 0; i < 2100; i++) {
    var result = ask(obj);
    if (result === (count === 0)) continue;
    assert.sameValue(
      result,
      count === 0,
      "Call " + i + " after " + after + ": Object.isEmpty(obj)"
    );
  }
}

function check(obj, key, name) {
  settle(obj, 0, "creating " + name);
  obj[key] = 1;
  settle(obj, 1, "adding " + key + " to " + name);
  Object.defineProperty(obj, key, { enumerable: false });
  settle(obj, 0, "hiding " + key + " of " + name);
  Object.defineProperty(obj, key, { enumerable: true });
  settle(obj, 1, "showing " + key + " of " + name);
  delete obj[key];
  assert.sameValue(
    ask(obj),
    true,
    "After deleting " + key + " of " + name + ": Object.isEmpty(obj)"
  );
}

check({}, "a", "an object");
check({}, "0", "an object");
check(new Array(1), "0", "an array");
