// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/prototype-builtin-with-element.js
/*---
esid: sec-object.isempty
description: An element of a built-in prototype is counted like that of any other object
features: [Object.isEmpty]
---*/

[Array, String, Function, Object].forEach(function (constructor) {
  var name = constructor.name + ".prototype";
  var prototype = constructor.prototype;
  prototype[0] = 1;
  var withElement = Object.isEmpty(prototype);
  // The harness needs the prototypes as they were.
  delete prototype[0];
  Array.prototype.length = 0;

  assert.sameValue(withElement, false, "With an element: Object.isEmpty(" + name + ")");
  assert.sameValue(
    Object.isEmpty(prototype),
    true,
    name + " without the element: Object.isEmpty(prototype)"
  );
});
