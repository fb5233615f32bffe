// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-one-key-among-uncounted.js
/*---
esid: sec-object.size
description: The only enumerable String key is counted, wherever it is among 2,000 Symbols or non-enumerable keys
flags: [noStrict]
features: [Object.size, Symbol]
---*/

var total = 2000;
var hidden = { value: 1, configurable: true };

var adders = {
  Symbols: function (obj) {
    obj[Symbol()] = 1;
  },
  "non-enumerable names": function (obj, index) {
    Object.defineProperty(obj, "k" + index, hidden);
  },
  "non-enumerable indices": function (obj, index) {
    Object.defineProperty(obj, index, hidden);
  }
};

Object.keys(adders).forEach(function (others) {
  ["k", ""].forEach(function (prefix) {
    [0, 777, total].forEach(function (place) {
      var obj = {};
      for (var i = 0; i <= total; i++) {
        if (i === place) obj[prefix + i] = 1;
        else adders[others](obj, i);
      }
      var name = "The key " + prefix + place + " among " + others;
      assert.sameValue(Object.size(obj), 1, name + ": Object.size(obj)");

      delete obj[prefix + place];
      assert.sameValue(Object.size(obj), 0, name + ", deleted: Object.size(obj)");
    });
  });
});
