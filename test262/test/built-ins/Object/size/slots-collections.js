// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-collections.js
/*---
esid: sec-object.size
description: The entries of a Map and the elements of a Set are not counted
features: [Object.size, Map, Set]
---*/

[new Map(), new Map([["a", 1]]), new Set(), new Set(["a", "b"])].forEach(function (obj) {
  var name = "A " + obj.constructor.name + " of " + obj.size;
  assert.sameValue(Object.size(obj), 0, name + " as created: Object.size(obj)");
  obj.a = 1;
  assert.sameValue(Object.size(obj), 1, name + " with a property: Object.size(obj)");
});
