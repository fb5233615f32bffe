/*---
description: Symbol, non-enumerable and deleted keys are not counted in a large object, of any kind or prototype
flags: [noStrict]
features: [Map, Symbol, TypedArray]
---*/

var objects = {
  "An object without a prototype": Object.create(null),
  "An array": [],
  "A function": function () {},
  "A String object": new String(""),
  "An arguments object": Function("return arguments;")(),
  "An error": new Error(),
  "A Map": new Map(),
  "A typed array": new Uint8Array(0)
};

Object.getOwnPropertyNames(objects).forEach(function (name) {
  var obj = objects[name];
  obj[Symbol()] = 1;
  for (var i = 0; i < 1280; i++) obj["k" + i] = i;
  assert.sameValue(Object.METHOD(obj), RESULT(1280), name);

  for (i = 0; i < 1279; i++) Object.defineProperty(obj, "k" + i, { enumerable: false });
  assert.sameValue(Object.METHOD(obj), RESULT(1), name + " with only its last key enumerable");

  delete obj.k1279;
  assert.sameValue(Object.METHOD(obj), RESULT(0), name + " without that key");
  obj.added = 1;
  assert.sameValue(Object.METHOD(obj), RESULT(1), name + " with a new key");
  delete obj.added;
  assert.sameValue(Object.METHOD(obj), RESULT(0), name + " without the new key");
  Object.defineProperty(obj, "k600", { enumerable: true });
  assert.sameValue(Object.METHOD(obj), RESULT(1), name + " with a key made enumerable again");
});
