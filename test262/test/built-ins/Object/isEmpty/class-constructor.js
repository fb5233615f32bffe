// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/class-constructor.js
/*---
esid: sec-object.isempty
description: The static fields of a class count, and its static methods do not
features: [Object.isEmpty, class, class-static-fields-public]
---*/

class Methods {
  static method() {}
  static get accessor() {
    return 1;
  }
}
class Fields {
  static a = 1;
  static b = 1;
}
class Derived extends Fields {}

assert.sameValue(Object.isEmpty(Methods), true, "Static methods: Object.isEmpty(Methods)");
assert.sameValue(Object.isEmpty(Fields), false, "Static fields: Object.isEmpty(Fields)");
assert.sameValue(Object.isEmpty(Derived), true, "Inherited static fields: Object.isEmpty(Derived)");
