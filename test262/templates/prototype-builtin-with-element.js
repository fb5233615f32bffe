/*---
description: An element of a built-in prototype is counted like that of any other object
---*/

[Array, String, Function, Object].forEach(function (constructor) {
  var name = constructor.name + ".prototype";
  var prototype = constructor.prototype;
  prototype[0] = 1;
  var withElement = Object.METHOD(prototype);
  // The harness needs the prototypes as they were.
  delete prototype[0];
  Array.prototype.length = 0;

  assert.sameValue(withElement, RESULT(1), "With an element: Object.METHOD(" + name + ")");
  assert.sameValue(Object.METHOD(prototype), RESULT(0), name + " without the element");
});
