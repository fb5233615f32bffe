// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-weak-collections.js
/*---
esid: sec-object.isempty
description: A WeakMap or WeakSet has only the keys that were added to it as properties
features: [Object.isEmpty, WeakMap, WeakSet]
---*/

[new WeakMap([[Object, 1]]), new WeakSet([Object])].forEach(function (obj) {
  assert.sameValue(
    Object.isEmpty(obj),
    true,
    obj.constructor.name + " as created: Object.isEmpty(obj)"
  );
  obj.a = 1;
  assert.sameValue(
    Object.isEmpty(obj),
    false,
    obj.constructor.name + " with a property: Object.isEmpty(obj)"
  );
});
