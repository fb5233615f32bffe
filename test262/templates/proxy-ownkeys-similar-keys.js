/*---
description: Two keys that ownKeys lists are each described and counted, however little they differ
includes: [keyCountSimilarKeys.js]
features: [Proxy]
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

    assert.sameValue(Object.METHOD(proxy), RESULT(shown.length), name);
    assert.sameValue(described.join(), "0,1", name + ": those that Object.METHOD(proxy) asked for");
  });
});
