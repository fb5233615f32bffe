/*---
description: The only enumerable String key is counted, wherever it is among 2,000 Symbols or non-enumerable keys
flags: [noStrict]
features: [Symbol]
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
      assert.sameValue(Object.METHOD(obj), RESULT(1), name);

      delete obj[prefix + place];
      assert.sameValue(Object.METHOD(obj), RESULT(0), name + ", deleted");
    });
  });
});
