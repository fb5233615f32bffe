// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-ownkeys-hides-keys.js
/*---
esid: sec-object.size
description: A key that the ownKeys trap leaves out is not counted
features: [Object.size, Proxy]
---*/

function listing(target, keys) {
  return new Proxy(target, {
    ownKeys: function () {
      return keys;
    }
  });
}

assert.sameValue(
  Object.size(listing({ a: 1, b: 2 }, [])),
  0,
  "All keys of an object: Object.size(listing({ a: 1, b: 2 }, []))"
);
assert.sameValue(
  Object.size(listing({ a: 1, b: 2 }, ["b"])),
  1,
  'One key of an object: Object.size(listing({ a: 1, b: 2 }, ["b"]))'
);
assert.sameValue(
  Object.size(listing([1, 2], ["length"])),
  0,
  'All elements of an array: Object.size(listing([1, 2], ["length"]))'
);
