// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-invariant-ownkeys-similar-key.js
/*---
esid: sec-object.isempty
description: Throws a TypeError when ownKeys lists a similar key in place of a non-configurable one
includes: [keyCountSimilarKeys.js]
features: [Object.isEmpty, Proxy]
---*/

assert.sameValue(typeof Object.isEmpty, "function", "typeof Object.isEmpty");

Object.keys(similarKeys).forEach(function (difference) {
  var keys = similarKeys[difference];
  var proxy = new Proxy(Object.defineProperty({}, keys[0], { value: 1 }), {
    ownKeys: function () {
      return [keys[1]];
    }
  });

  assert.throws(
    TypeError,
    function () {
      return Object.isEmpty(proxy);
    },
    "Keys that differ in " + difference + ": Object.isEmpty(proxy)"
  );
});
