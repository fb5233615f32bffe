/*---
description: A standard property is counted once it is made enumerable, even if it was never read
---*/

function check(obj, key) {
  assert.sameValue(Object.METHOD(obj), RESULT(0), "Before showing " + key);
  Object.defineProperty(obj, key, { enumerable: true });
  assert.sameValue(Object.METHOD(obj), RESULT(1), "After showing " + key);
  delete obj[key];
  assert.sameValue(Object.METHOD(obj), RESULT(0), "After deleting " + key);
}

check(Math, "atan2");
check(Date.prototype, "getUTCDay");
check(function () {}.prototype, "constructor");
