// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-weak-collections.js
/*---
esid: sec-object.isempty
description: A WeakMap or WeakSet has only the keys that were added to it as properties
features: [Object.isEmpty, WeakMap, WeakSet]
---*/

[new WeakMap([[Object, 1]]), new WeakSet([Object])].forEach(function (obj, index) {
  assert.sameValue(Object.isEmpty(obj), true, "Collection " + index + " as created");
  obj.a = 1;
  assert.sameValue(Object.isEmpty(obj), false, "Collection " + index + " with a property");
});
