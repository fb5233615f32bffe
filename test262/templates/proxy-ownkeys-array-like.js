/*---
description: The result of the ownKeys trap is read once, as an array-like object
features: [Proxy]
---*/

var reads = [];
var list = new Proxy(
  { length: 2, 0: "a", 1: "b", 2: "c" },
  {
    get: function (target, key) {
      reads.push(key);
      return target[key];
    }
  }
);
var proxy = new Proxy(
  { a: 1, b: 2, c: 3 },
  {
    ownKeys: function () {
      return list;
    }
  }
);

assert.sameValue(Object.METHOD(proxy), RESULT(2), "With a length of 2");
assert.sameValue(
  reads.join(),
  "length,0,1",
  "The properties that Object.METHOD(proxy) read from the list"
);

list.length = 0;
assert.sameValue(Object.METHOD(proxy), RESULT(0), "With a length of 0");
