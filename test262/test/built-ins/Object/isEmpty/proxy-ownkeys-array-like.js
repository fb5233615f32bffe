// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-ownkeys-array-like.js
/*---
esid: sec-object.isempty
description: The result of the ownKeys trap is read once, as an array-like object
features: [Object.isEmpty, Proxy]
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

assert.sameValue(Object.isEmpty(proxy), false, "With a length of 2: Object.isEmpty(proxy)");
assert.sameValue(
  reads.join(),
  "length,0,1",
  "The properties that Object.isEmpty(proxy) read from the list"
);

list.length = 0;
assert.sameValue(Object.isEmpty(proxy), true, "With a length of 0: Object.isEmpty(proxy)");
