// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-ownkeys-hides-keys.js
/*---
esid: sec-object.isempty
description: A key that the ownKeys trap leaves out is not counted
features: [Object.isEmpty, Proxy]
---*/

function listing(target, keys) {
  return new Proxy(target, {
    ownKeys: function () {
      return keys;
    }
  });
}

assert.sameValue(
  Object.isEmpty(listing({ a: 1, b: 2 }, [])),
  true,
  "All keys of an object: Object.isEmpty(listing({ a: 1, b: 2 }, []))"
);
assert.sameValue(
  Object.isEmpty(listing({ a: 1, b: 2 }, ["b"])),
  false,
  'One key of an object: Object.isEmpty(listing({ a: 1, b: 2 }, ["b"]))'
);
assert.sameValue(
  Object.isEmpty(listing([1, 2], ["length"])),
  true,
  'All elements of an array: Object.isEmpty(listing([1, 2], ["length"]))'
);
