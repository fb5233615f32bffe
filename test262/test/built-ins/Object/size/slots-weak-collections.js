// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-weak-collections.js
/*---
esid: sec-object.size
description: A WeakMap or WeakSet has only the keys that were added to it as properties
features: [Object.size, WeakMap, WeakSet]
---*/

[new WeakMap([[Object, 1]]), new WeakSet([Object])].forEach(function (obj) {
  assert.sameValue(Object.size(obj), 0, obj.constructor.name + " as created: Object.size(obj)");
  obj.a = 1;
  assert.sameValue(
    Object.size(obj),
    1,
    obj.constructor.name + " with a property: Object.size(obj)"
  );
});
