/*---
description: Arguments after the first have no effect
---*/

function callback() {
  throw new Test262Error("An extra argument was called");
}

// An option could bring these keys in. Whether they count without one is for other tests to say.
var other = Object.defineProperty(Object.create({ inherited: 1 }), "hidden", { value: 1 });
var usual = Object.METHOD(other);

[true, false, 1, "all", null, { enumerable: false }, [1, 2], callback].forEach(function (extra) {
  var name = "extra = " + (JSON.stringify(extra) || "a function");
  assert.sameValue(Object.METHOD({}, extra, extra), RESULT(0), name);
  assert.sameValue(Object.METHOD({ a: 1 }, extra, extra), RESULT(1), name);
  assert.sameValue(Object.METHOD(other, extra, extra), usual, name + ", compared with no extra");
});
