// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-private-elements.js
/*---
esid: sec-object.isempty
description: A private field, method or accessor is not counted, on an instance or on a class
features: [Object.isEmpty, class, class-fields-private, class-methods-private, class-static-fields-private, class-static-methods-private]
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
  assert.sameValue(Object.isEmpty(obj), true, "A private " + name + ": Object.isEmpty(obj)");
  obj["#a"] = 1;
  assert.sameValue(
    Object.isEmpty(obj),
    false,
    "A key that looks like a private " + name + ": Object.isEmpty(obj)"
  );

  var array = [];
  assert.sameValue(
    Object.isEmpty(array),
    true,
    "An array, before it gets a " + name + ": Object.isEmpty(array)"
  );
  assert.sameValue(
    Object.isEmpty(new Class(array)),
    true,
    "An array's private " + name + ": Object.isEmpty(new Class(array))"
  );

  var WithStatic = eval("(class { static " + members[name] + " })");
  assert.sameValue(
    Object.isEmpty(WithStatic),
    true,
    "A static private " + name + ": Object.isEmpty(WithStatic)"
  );
}
