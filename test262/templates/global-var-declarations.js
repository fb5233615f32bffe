/*---
description: A var or function declaration at the top level of a script is a key of the global object
flags: [noStrict]
features: [globalThis]
only: size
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
  assert.sameValue(Object.METHOD(globalThis), count, "With the declarations of this script");

  (0, eval)("var byEval = 1; function functionByEval() {}");
  assert.sameValue(Object.METHOD(globalThis), count + 2, "With two more from eval");
  undeclared = initialized;
  assert.sameValue(Object.METHOD(globalThis), count + 3, "After assigning to an undeclared name");
  (0, eval)("var initialized, byEval, undeclared");
  assert.sameValue(Object.METHOD(globalThis), count + 3, "After declaring three again");
  (0, eval)("var decodeURI");
  assert.sameValue(Object.METHOD(globalThis), count + 3, "A var leaves a built-in non-enumerable");
  delete globalThis.byEval;
  delete globalThis.functionByEval;
  assert.sameValue(Object.METHOD(globalThis), count + 1, "After deleting those from eval");
  (0, eval)("function encodeURI() {}");
  assert.sameValue(Object.METHOD(globalThis), count + 2, "A function makes a built-in enumerable");
})();
