// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-descriptor-read-once.js
/*---
esid: sec-object.isempty
description: Each descriptor from the trap is converted once, in full
features: [Object.isEmpty, Proxy]
---*/

var reads = [];
var descriptor = new Proxy(
  { enumerable: true, configurable: true, value: 1, writable: true },
  {
    get: function (target, field) {
      reads.push(field);
      return target[field];
    }
  }
);
var proxy = new Proxy(
  { a: 1, b: 2 },
  {
    getOwnPropertyDescriptor: function () {
      return descriptor;
    }
  }
);
var fields = ["enumerable", "configurable", "value", "writable"];

assert.sameValue(Object.isEmpty(proxy), false, "Enumerable keys: Object.isEmpty(proxy)");
assert.sameValue(
  reads.join(),
  fields.concat(fields).join(),
  "The fields that Object.isEmpty(proxy) read"
);

descriptor.enumerable = false;
reads = [];
assert.sameValue(Object.isEmpty(proxy), true, "Non-enumerable keys: Object.isEmpty(proxy)");
assert.sameValue(
  reads.join(),
  fields.concat(fields).join(),
  "The fields that Object.isEmpty(proxy) read for non-enumerable keys"
);
