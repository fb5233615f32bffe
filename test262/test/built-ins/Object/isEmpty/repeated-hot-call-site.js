// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/repeated-hot-call-site.js
/*---
esid: sec-object.isempty
description: A call that has run many times is still right for each primitive
flags: [noStrict]
features: [Object.isEmpty]
---*/

function ask(value) {
  return Object.isEmpty(value);
}

var values = [{ a: 1 }, "", "\ud83d\ude00", 1, true];
var results = [false, true, false, true, true];

// Long enough on the first value for the call to be specialized to it.
values.forEach(function (value, index) {
  for (var i = 0; i < (index === 0 ? 12000 : 1500); i++) {
    var result = ask(value);
    if (result === results[index]) continue;
    assert.sameValue(
      result,
      results[index],
      "Call " + i + ": Object.isEmpty(" + JSON.stringify(value) + ")"
    );
  }
});

[null, undefined].forEach(function (value) {
  assert.throws(
    TypeError,
    function () {
      return ask(value);
    },
    "Object.isEmpty(" + value + ")"
  );
});
