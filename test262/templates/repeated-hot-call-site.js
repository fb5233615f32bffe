/*---
description: A call that has run many times is still right for each primitive
flags: [noStrict]
---*/

function ask(value) {
  return Object.METHOD(value);
}

var values = [{ a: 1 }, "", "\ud83d\ude00", 1, true];
var results = [RESULT(1), RESULT(0), RESULT(2), RESULT(0), RESULT(0)];

// Long enough on the first value for the call to be specialized to it.
values.forEach(function (value, index) {
  for (var i = 0; i < (index === 0 ? 12000 : 1500); i++) {
    var result = ask(value);
    if (result === results[index]) continue;
    assert.sameValue(
      result,
      results[index],
      "Call " + i + ": Object.METHOD(" + JSON.stringify(value) + ")"
    );
  }
});

[null, undefined].forEach(function (value) {
  assert.throws(
    TypeError,
    function () {
      return ask(value);
    },
    "Object.METHOD(" + value + ")"
  );
});
