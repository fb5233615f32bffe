/*---
description: Each descriptor from the trap is converted once, in full
features: [Proxy]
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

assert.sameValue(Object.METHOD(proxy), RESULT(2), "Enumerable keys");
assert.sameValue(
  reads.join(),
  fields.concat(fields).join(),
  "The fields that Object.METHOD(proxy) read"
);

descriptor.enumerable = false;
reads = [];
assert.sameValue(Object.METHOD(proxy), RESULT(0), "Non-enumerable keys");
assert.sameValue(
  reads.join(),
  fields.concat(fields).join(),
  "The fields that Object.METHOD(proxy) read for non-enumerable keys"
);
