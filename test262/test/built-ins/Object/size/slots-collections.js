// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-collections.js
/*---
esid: sec-object.size
description: The entries of a Map and the elements of a Set are not counted
features: [Object.size, Map, Set]
---*/

[new Map(), new Map([["a", 1]]), new Set(), new Set(["a", "b"])].forEach(function (obj, index) {
  assert.sameValue(Object.size(obj), 0, "Collection " + index + " as created");
  obj.a = 1;
  assert.sameValue(Object.size(obj), 1, "Collection " + index + " with a property");
});
