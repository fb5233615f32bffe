// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-descriptor-read-once.js
/*---
esid: sec-object.size
description: Each descriptor from the trap is converted once, in full
features: [Object.size, Proxy]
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

assert.sameValue(Object.size(proxy), 2, "Enumerable keys: Object.size(proxy)");
assert.sameValue(
  reads.join(),
  fields.concat(fields).join(),
  "The fields that Object.size(proxy) read"
);

descriptor.enumerable = false;
reads = [];
assert.sameValue(Object.size(proxy), 0, "Non-enumerable keys: Object.size(proxy)");
assert.sameValue(
  reads.join(),
  fields.concat(fields).join(),
  "The fields that Object.size(proxy) read for non-enumerable keys"
);
