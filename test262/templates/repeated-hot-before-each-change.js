/*---
description: A key that is added, made non-enumerable or deleted is seen, however long the object had stayed the same
flags: [noStrict]
---*/

function ask(obj) {
  return Object.METHOD(obj);
}

function settle(obj, count, after) {
  for (var i = 0; i < 2100; i++) {
    var result = ask(obj);
    if (result === RESULT(count)) continue;
    assert.sameValue(
      result,
      RESULT(count),
      "Call " + i + " after " + after + ": Object.METHOD(obj)"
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
    RESULT(0),
    "After deleting " + key + " of " + name + ": Object.METHOD(obj)"
  );
}

check({}, "a", "an object");
check({}, "0", "an object");
check(new Array(1), "0", "an array");
