// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-ownkeys-similar-keys.js
/*---
esid: sec-object.size
description: Two keys that ownKeys lists are each described and counted, however little they differ
includes: [keyCountSimilarKeys.js]
features: [Object.size, Proxy]
---*/

// An engine may search a long list in another way than a short one.
var many = [];
while (many.length < 40) many.push("other" + many.length);

function check(difference, others, shown) {
  var keys = similarKeys[difference];
  var name =
    "Keys that differ in " +
    difference +
    ", enumerable at [" +
    shown +
    "], after " +
    others.length +
    " others";
  var described = [];
  var proxy = new Proxy(
    {},
    {
      ownKeys: function () {
        return others.concat(keys);
      },
      getOwnPropertyDescriptor: function (_, key) {
        var index = keys.indexOf(key);
        if (index >= 0) described.push(index);
        return { enumerable: shown.indexOf(index) >= 0, configurable: true };
      }
    }
  );

  assert.sameValue(Object.size(proxy), shown.length, name + ": Object.size(proxy)");
  assert.sameValue(described.join(), "0,1", name + ": those that Object.size(proxy) asked for");
}

Object.keys(similarKeys).forEach(function (difference) {
  [[0, 1], [0], [1], []].forEach(function (shown) {
    check(difference, [], shown);
  });
  check(difference, many, [1]);
});
