/*---
description: A large object is counted anew after its keys are deleted, made non-enumerable or inherited
flags: [noStrict]
---*/

var losses = {
  deleted: function (obj, key) {
    delete obj[key];
  },
  hidden: function (obj, key) {
    Object.defineProperty(obj, key, { enumerable: false });
  },
  inherited: function (obj, key) {
    delete obj[key];
    Object.getPrototypeOf(obj)[key] = 1;
  }
};

Object.keys(losses).forEach(function (loss) {
  var obj = Object.create({});
  for (var i = 0; i < 2000; i++) obj["k" + i] = i;
  assert.sameValue(Object.METHOD(obj), RESULT(2000), "Before they are " + loss);

  for (i = 0; i < 2000; i++) losses[loss](obj, "k" + i);
  assert.sameValue(Object.METHOD(obj), RESULT(0), "After they are " + loss);

  obj.other = 1;
  assert.sameValue(Object.METHOD(obj), RESULT(1), "With a new key after they are " + loss);
});
