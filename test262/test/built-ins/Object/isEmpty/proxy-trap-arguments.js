// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-trap-arguments.js
/*---
esid: sec-object.isempty
description: Each trap is called on the handler, with the target and nothing but the key
features: [Object.isEmpty, Proxy]
---*/

var calls = [];
var target = {};
var handler = {
  ownKeys: function () {
    calls.push({ receiver: this, args: arguments });
    return ["0"];
  },
  getOwnPropertyDescriptor: function () {
    calls.push({ receiver: this, args: arguments });
  }
};

assert.sameValue(Object.isEmpty(new Proxy(target, handler)), true, "The result");
assert.sameValue(calls.length, 2, "Trap calls");
["ownKeys", "getOwnPropertyDescriptor"].forEach(function (trap, index) {
  assert.sameValue(calls[index].receiver, handler, "The this value of " + trap);
  assert.sameValue(calls[index].args.length, index + 1, "The number of arguments of " + trap);
  assert.sameValue(calls[index].args[0], target, "The first argument of " + trap);
});
assert.sameValue(calls[1].args[1], "0", "The key");
