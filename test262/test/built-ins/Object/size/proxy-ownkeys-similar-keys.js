// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-ownkeys-similar-keys.js
/*---
esid: sec-object.size
description: Two keys that ownKeys lists are each described and counted, however little they differ
includes: [keyCountSimilarKeys.js]
features: [Object.size, Proxy]
---*/

Object.keys(similarKeys).forEach(function (difference) {
  var keys = similarKeys[difference];

  [[0, 1], [0], [1], []].forEach(function (shown) {
    var name = "Keys that differ in " + difference + ", enumerable at [" + shown + "]";
    var described = [];
    var proxy = new Proxy(
      {},
      {
        ownKeys: function () {
          return keys;
        },
        getOwnPropertyDescriptor: function (_, key) {
          described.push(keys.indexOf(key));
          return { enumerable: shown.indexOf(keys.indexOf(key)) >= 0, configurable: true };
        }
      }
    );

    assert.sameValue(Object.size(proxy), shown.length, name + ": Object.size(proxy)");
    assert.sameValue(described.join(), "0,1", name + ": those that Object.size(proxy) asked for");
  });
});
