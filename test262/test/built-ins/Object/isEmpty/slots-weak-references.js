// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-weak-references.js
/*---
esid: sec-object.isempty
description: The keys of the target of a WeakRef or FinalizationRegistry are not counted
features: [Object.isEmpty, FinalizationRegistry, WeakRef]
---*/

var target = { a: 1, b: 2 };
var registry = new FinalizationRegistry(function () {});
registry.register(target, 1);

[new WeakRef(target), registry].forEach(function (obj) {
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
