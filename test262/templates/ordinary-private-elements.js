/*---
description: A private field, method or accessor is not counted, on an instance or on a class
features: [class, class-fields-private, class-methods-private, class-static-fields-private, class-static-methods-private]
---*/

var members = {
  field: "#a = 1;",
  method: "#a() {}",
  getter: "get #a() {}",
  setter: "set #a(_) {}"
};

// A class that extends this one puts its members on any object.
var base = "function (obj) { return obj; }";

for (var name in members) {
  var Class = eval("(class extends " + base + " { " + members[name] + " })");
  var obj = new Class();
  assert.sameValue(Object.METHOD(obj), RESULT(0), "A private " + name);
  obj["#a"] = 1;
  assert.sameValue(Object.METHOD(obj), RESULT(1), "A key that looks like a private " + name);

  var array = [];
  assert.sameValue(Object.METHOD(array), RESULT(0), "An array, before it gets a " + name);
  assert.sameValue(Object.METHOD(new Class(array)), RESULT(0), "An array's private " + name);

  var WithStatic = eval("(class { static " + members[name] + " })");
  assert.sameValue(Object.METHOD(WithStatic), RESULT(0), "A static private " + name);
}
