// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/global-var-declarations.js
/*---
esid: sec-object.size
description: A var or function declaration at the top level of a script is a key of the global object
flags: [noStrict]
features: [Object.size, globalThis]
---*/

var initialized = 1;
var _uninitialized;
function _declared() {}
{
  function _inBlock() {}
}

(function () {
  var count = Object.getOwnPropertyNames(globalThis).filter(function (key) {
    return Object.getOwnPropertyDescriptor(globalThis, key).enumerable;
  }).length;
  assert.sameValue(
    Object.size(globalThis),
    count,
    "With the declarations of this script: Object.size(globalThis)"
  );

  (0, eval)("var byEval = 1; function functionByEval() {}");
  assert.sameValue(
    Object.size(globalThis),
    count + 2,
    "With two more from eval: Object.size(globalThis)"
  );
  undeclared = initialized;
  assert.sameValue(
    Object.size(globalThis),
    count + 3,
    "After assigning to an undeclared name: Object.size(globalThis)"
  );
  (0, eval)("var initialized, byEval, undeclared");
  assert.sameValue(
    Object.size(globalThis),
    count + 3,
    "After declaring three again: Object.size(globalThis)"
  );
  (0, eval)("var decodeURI");
  assert.sameValue(
    Object.size(globalThis),
    count + 3,
    "A var leaves a built-in non-enumerable: Object.size(globalThis)"
  );
  delete globalThis.byEval;
  delete globalThis.functionByEval;
  assert.sameValue(
    Object.size(globalThis),
    count + 1,
    "After deleting those from eval: Object.size(globalThis)"
  );
  (0, eval)("function encodeURI() {}");
  assert.sameValue(
    Object.size(globalThis),
    count + 2,
    "A function makes a built-in enumerable: Object.size(globalThis)"
  );
})();
