// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-thrown-value.js
/*---
esid: sec-object.isempty
description: The value that a trap throws propagates unchanged
features: [Object.isEmpty, Proxy]
---*/

[undefined, "text", new TypeError()].forEach(function (value) {
  var proxy = new Proxy(
    {},
    {
      ownKeys: function () {
        throw value;
      }
    }
  );
  var caught = "nothing";
  try {
    Object.isEmpty(proxy);
  } catch (error) {
    caught = error;
  }
  assert.sameValue(caught, value, "What Object.isEmpty(proxy) threw");
});
