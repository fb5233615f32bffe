/*---
description: Throws a TypeError when ownKeys lists two equal Strings, however they were made and however far apart
features: [Proxy]
---*/

assert.sameValue(typeof Object.METHOD, "function", "typeof Object.METHOD");

var half = new Array(21).join("a");
var pairs = {
  "joined and concatenated": [[half, half].join(""), half + half],
  "cut from UTF-16": [half, ("\u0100" + half).slice(1)],
  "converted from a Number": ["4294967294", String(4294967294)],
  "with a NUL": ["a\u0000b", "a" + String.fromCharCode(0) + "b"]
};

Object.keys(pairs).forEach(function (name) {
  [0, 300].forEach(function (between) {
    var keys = [pairs[name][0]];
    while (keys.length <= between) keys.push("other" + keys.length);
    keys.push(pairs[name][1]);
    var proxy = new Proxy(
      {},
      {
        ownKeys: function () {
          return keys;
        }
      }
    );

    assert.throws(
      TypeError,
      function () {
        return Object.METHOD(proxy);
      },
      "A key " + name + ", with " + between + " between"
    );
  });
});
