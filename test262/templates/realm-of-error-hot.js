/*---
description: The TypeError belongs to the realm of Object.METHOD, even at a call that has run many times in another
flags: [noStrict]
features: [cross-realm]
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
    assert.sameValue(result, RESULT(0), "Round " + round + ": other.Object.METHOD(obj)");
    assert.throws(other.TypeError, askAboutNull, "Round " + round + ": other.Object.METHOD(null)");
  }
})(other.Object.METHOD);
