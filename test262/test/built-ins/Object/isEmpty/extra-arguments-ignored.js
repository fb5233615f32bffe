// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/extra-arguments-ignored.js
/*---
esid: sec-object.isempty
description: Arguments after the first have no effect
features: [Object.isEmpty]
---*/

function callback() {
  throw new Test262Error("An extra argument was called");
}

// An option could bring these keys in. Whether they count without one is for other tests to say.
var other = Object.defineProperty(Object.create({ inherited: 1 }), "hidden", { value: 1 });
var usual = Object.isEmpty(other);

[true, false, 1, "all", null, { enumerable: false }, [1, 2], callback].forEach(function (extra) {
  var name = "extra = " + (JSON.stringify(extra) || "a function");
  assert.sameValue(
    Object.isEmpty({}, extra, extra),
    true,
    name + ": Object.isEmpty({}, extra, extra)"
  );
  assert.sameValue(
    Object.isEmpty({ a: 1 }, extra, extra),
    false,
    name + ": Object.isEmpty({ a: 1 }, extra, extra)"
  );
  assert.sameValue(
    Object.isEmpty(other, extra, extra),
    usual,
    name + ", compared with no extra: Object.isEmpty(other, extra, extra)"
  );
});
