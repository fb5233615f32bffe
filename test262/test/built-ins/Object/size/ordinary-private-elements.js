// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-private-elements.js
/*---
esid: sec-object.size
description: A private field, method or accessor is not counted, on an instance or on a class
features: [Object.size, class, class-fields-private, class-methods-private, class-static-fields-private, class-static-methods-private]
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
  assert.sameValue(Object.size(obj), 0, "A private " + name + ": Object.size(obj)");
  obj["#a"] = 1;
  assert.sameValue(
    Object.size(obj),
    1,
    "A key that looks like a private " + name + ": Object.size(obj)"
  );

  var array = [];
  assert.sameValue(
    Object.size(array),
    0,
    "An array, before it gets a " + name + ": Object.size(array)"
  );
  assert.sameValue(
    Object.size(new Class(array)),
    0,
    "An array's private " + name + ": Object.size(new Class(array))"
  );

  var WithStatic = eval("(class { static " + members[name] + " })");
  assert.sameValue(
    Object.size(WithStatic),
    0,
    "A static private " + name + ": Object.size(WithStatic)"
  );
}
