// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/global-lexical-declarations.js
/*---
esid: sec-object.size
description: A let, const or class declaration at the top level is no key of the global object
features: [Object.size, class, const, globalThis, let]
---*/

function check(when) {
  var count = Object.getOwnPropertyNames(globalThis).filter(function (key) {
    return Object.getOwnPropertyDescriptor(globalThis, key).enumerable;
  }).length;
  assert.sameValue(Object.size(globalThis), count, when + ": Object.size(globalThis)");
}

check("Before they are initialized");
let _let = 1;
const _const = 1;
class _Class {}
check("After they are initialized");
globalThis._let = 2;
check("With a property of the same name");
