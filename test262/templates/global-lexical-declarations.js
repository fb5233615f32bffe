/*---
description: A let, const or class declaration at the top level is no key of the global object
features: [class, const, globalThis, let]
only: size
---*/

function check(when) {
  var count = Object.getOwnPropertyNames(globalThis).filter(function (key) {
    return Object.getOwnPropertyDescriptor(globalThis, key).enumerable;
  }).length;
  assert.sameValue(Object.METHOD(globalThis), count, when);
}

check("Before they are initialized");
let _let = 1;
const _const = 1;
class _Class {}
check("After they are initialized");
globalThis._let = 2;
check("With a property of the same name");
