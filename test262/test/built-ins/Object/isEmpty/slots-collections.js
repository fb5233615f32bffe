// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-collections.js
/*---
esid: sec-object.isempty
description: The entries of a Map and the elements of a Set are not counted
features: [Object.isEmpty, Map, Set]
---*/

[new Map(), new Map([["a", 1]]), new Set(), new Set(["a", "b"])].forEach(function (obj) {
  var name = "A " + obj.constructor.name + " of " + obj.size;
  assert.sameValue(Object.isEmpty(obj), true, name + " as created: Object.isEmpty(obj)");
  obj.a = 1;
  assert.sameValue(Object.isEmpty(obj), false, name + " with a property: Object.isEmpty(obj)");
});
