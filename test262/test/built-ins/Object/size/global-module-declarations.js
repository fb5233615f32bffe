// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/global-module-declarations.js
/*---
esid: sec-object.size
description: No declaration in a module is a key of the global object
flags: [module]
features: [Object.size, globalThis]
---*/

export var exported = 1;
var _var = 1;
let _let = 1;
function _declared() {}

var count = Object.getOwnPropertyNames(globalThis).filter(function (key) {
  return Object.getOwnPropertyDescriptor(globalThis, key).enumerable;
}).length;
assert.sameValue(
  Object.size(globalThis),
  count,
  "Its own enumerable properties alone: Object.size(globalThis)"
);
