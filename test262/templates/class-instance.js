/*---
description: The fields of an instance count, and the methods of its class do not
features: [class, class-fields-public]
---*/

class Base {
  method() {}
}
class Derived extends Base {
  a = 1;
  b = 1;
}

assert.sameValue(Object.METHOD(Base.prototype), RESULT(0), "The prototype");
assert.sameValue(Object.METHOD(new Base()), RESULT(0), "An instance without fields");
assert.sameValue(Object.METHOD(new Derived()), RESULT(2), "An instance with fields");
