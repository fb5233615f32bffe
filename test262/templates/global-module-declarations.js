/*---
description: No declaration in a module is a key of the global object
flags: [module]
features: [globalThis]
only: size
---*/

export var exported = 1;
var _var = 1;
let _let = 1;
function _declared() {}

var count = Object.getOwnPropertyNames(globalThis).filter(function (key) {
  return Object.getOwnPropertyDescriptor(globalThis, key).enumerable;
}).length;
assert.sameValue(Object.METHOD(globalThis), count, "Its own enumerable properties alone");
