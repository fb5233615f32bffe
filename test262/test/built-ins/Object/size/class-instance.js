// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/class-instance.js
/*---
esid: sec-object.size
description: The fields of an instance count, and the methods of its class do not
features: [Object.size, class, class-fields-public]
---*/

class Base {
  method() {}
}
class Derived extends Base {
  a = 1;
  b = 1;
}

assert.sameValue(Object.size(Base.prototype), 0, "The prototype: Object.size(Base.prototype)");
assert.sameValue(Object.size(new Base()), 0, "An instance without fields: Object.size(new Base())");
assert.sameValue(
  Object.size(new Derived()),
  2,
  "An instance with fields: Object.size(new Derived())"
);
