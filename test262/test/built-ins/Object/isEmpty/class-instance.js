// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/class-instance.js
/*---
esid: sec-object.isempty
description: The fields of an instance count, and the methods of its class do not
features: [Object.isEmpty, class, class-fields-public]
---*/

class Base {
  method() {}
}
class Derived extends Base {
  a = 1;
  b = 1;
}

assert.sameValue(
  Object.isEmpty(Base.prototype),
  true,
  "The prototype: Object.isEmpty(Base.prototype)"
);
assert.sameValue(
  Object.isEmpty(new Base()),
  true,
  "An instance without fields: Object.isEmpty(new Base())"
);
assert.sameValue(
  Object.isEmpty(new Derived()),
  false,
  "An instance with fields: Object.isEmpty(new Derived())"
);
