// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-no-symbol-read.js
/*---
esid: sec-object.isempty
description: The argument is not converted, iterated or asked for its tag
features: [Object.isEmpty, Symbol, Symbol.iterator, Symbol.toPrimitive, Symbol.toStringTag]
---*/

var reads = [];
var obj = {};

[Symbol.iterator, Symbol.toPrimitive, Symbol.toStringTag].forEach(function (symbol) {
  Object.defineProperty(obj, symbol, {
    get: function () {
      return reads.push(String(symbol));
    }
  });
});

assert.sameValue(Object.isEmpty(obj), true, "Getters with Symbol keys: Object.isEmpty(obj)");
assert.sameValue(reads.join(), "", "The properties that Object.isEmpty(obj) read");
