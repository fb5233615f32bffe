// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/realm-of-error-hot.js
/*---
esid: sec-object.isempty
description: The TypeError belongs to the realm of Object.isEmpty, even at a call that has run many times in another
flags: [noStrict]
features: [Object.isEmpty, cross-realm]
---*/

var other = $262.createRealm().global;

(function (method) {
  function ask(value) {
    return method(value);
  }

  function askAboutNull() {
    ask(null);
  }

  // Many rounds, because another thread may be compiling the call.
  var obj = {};
  for (var round = 0; round < 10000; round++) {
    for (var i = 0; i < 10; i++) var result = ask(obj);
    assert.sameValue(result, true, "Round " + round + ": other.Object.isEmpty(obj)");
    assert.throws(other.TypeError, askAboutNull, "Round " + round + ": other.Object.isEmpty(null)");
  }
})(other.Object.isEmpty);
