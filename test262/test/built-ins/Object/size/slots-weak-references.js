// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-weak-references.js
/*---
esid: sec-object.size
description: The keys of the target of a WeakRef or FinalizationRegistry are not counted
features: [Object.size, FinalizationRegistry, WeakRef]
---*/

var target = { a: 1, b: 2 };
var registry = new FinalizationRegistry(function () {});
registry.register(target, 1);

[new WeakRef(target), registry].forEach(function (obj) {
  assert.sameValue(Object.size(obj), 0, obj.constructor.name + " as created: Object.size(obj)");
  obj.a = 1;
  assert.sameValue(
    Object.size(obj),
    1,
    obj.constructor.name + " with a property: Object.size(obj)"
  );
});
