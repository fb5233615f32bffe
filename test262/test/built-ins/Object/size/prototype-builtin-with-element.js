// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/prototype-builtin-with-element.js
/*---
esid: sec-object.size
description: An element of a built-in prototype is counted like that of any other object
features: [Object.size]
---*/

[Array, String, Function, Object].forEach(function (constructor) {
  var name = constructor.name + ".prototype";
  var prototype = constructor.prototype;
  prototype[0] = 1;
  var withElement = Object.size(prototype);
  // The harness needs the prototypes as they were.
  delete prototype[0];
  Array.prototype.length = 0;

  assert.sameValue(withElement, 1, "With an element: Object.size(" + name + ")");
  assert.sameValue(
    Object.size(prototype),
    0,
    name + " without the element: Object.size(prototype)"
  );
});
