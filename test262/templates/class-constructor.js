/*---
description: The static fields of a class count, and its static methods do not
features: [class, class-static-fields-public]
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

assert.sameValue(Object.METHOD(Methods), RESULT(0), "Static methods");
assert.sameValue(Object.METHOD(Fields), RESULT(2), "Static fields");
assert.sameValue(Object.METHOD(Derived), RESULT(0), "Inherited static fields");
