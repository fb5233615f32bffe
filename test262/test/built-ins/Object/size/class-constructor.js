// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/class-constructor.js
/*---
esid: sec-object.size
description: The static fields of a class count, and its static methods do not
features: [Object.size, class, class-static-fields-public]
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

assert.sameValue(Object.size(Methods), 0, "Static methods: Object.size(Methods)");
assert.sameValue(Object.size(Fields), 2, "Static fields: Object.size(Fields)");
assert.sameValue(Object.size(Derived), 0, "Inherited static fields: Object.size(Derived)");
