// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-trap-arguments.js
/*---
esid: sec-object.isempty
description: Each trap is called on the handler, with the target and nothing but the key
features: [Object.isEmpty, Proxy]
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

Object.isEmpty(new Proxy(target, handler));
["ownKeys", "getOwnPropertyDescriptor"].forEach(function (trap, index) {
  var call = calls[trap];
  assert.sameValue(call !== undefined, true, "Whether Object.isEmpty(proxy) ran " + trap);
  assert.sameValue(
    call.receiver === handler,
    true,
    "Whether Object.isEmpty ran " + trap + " on the handler"
  );
  assert.sameValue(call.args.length, index + 1, "How many arguments Object.isEmpty gave " + trap);
  assert.sameValue(
    call.args[0] === target,
    true,
    "Whether Object.isEmpty gave " + trap + " the target"
  );
});
assert.sameValue(
  calls.getOwnPropertyDescriptor.args[1],
  "0",
  "The key that Object.isEmpty gave getOwnPropertyDescriptor"
);
