/*---
description: Each trap is called on the handler, with the target and nothing but the key
features: [Proxy]
---*/

var calls = {};
var target = { 0: 1 };
var handler = {
  ownKeys: function () {
    calls.ownKeys = { receiver: this, args: arguments };
    return ["0"];
  },
  getOwnPropertyDescriptor: function () {
    calls.getOwnPropertyDescriptor = { receiver: this, args: arguments };
    return Object.getOwnPropertyDescriptor(target, "0");
  }
};

Object.METHOD(new Proxy(target, handler));
["ownKeys", "getOwnPropertyDescriptor"].forEach(function (trap, index) {
  var call = calls[trap];
  assert.sameValue(call !== undefined, true, "Whether Object.METHOD(proxy) ran " + trap);
  assert.sameValue(
    call.receiver === handler,
    true,
    "Whether Object.METHOD ran " + trap + " on the handler"
  );
  assert.sameValue(call.args.length, index + 1, "How many arguments Object.METHOD gave " + trap);
  assert.sameValue(
    call.args[0] === target,
    true,
    "Whether Object.METHOD gave " + trap + " the target"
  );
});
assert.sameValue(
  calls.getOwnPropertyDescriptor.args[1],
  "0",
  "The key that Object.METHOD gave getOwnPropertyDescriptor"
);
