// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/replaced-every-builtin-method.js
/*---
esid: sec-object.size
description: Replacing call, the array iterator and other built-in methods has no effect
features: [Object.size, Map, Reflect, Set, Symbol.iterator, TypedArray, WeakMap, WeakSet]
---*/

var holders = [
  Object,
  Object.prototype,
  Function.prototype,
  Reflect,
  Math,
  Array,
  Array.prototype,
  Object.getPrototypeOf([][Symbol.iterator]()),
  String.prototype,
  ArrayBuffer,
  Object.getPrototypeOf(Uint8Array.prototype),
  Map.prototype,
  Set.prototype,
  WeakMap.prototype,
  WeakSet.prototype
];
var method = Object.size.bind(Object);
var define = Object.defineProperty;
var large = {};
for (var i = 0; i < 2000; i++) large["k" + i] = i;
var inputs = [{}, { a: 1 }, [1, 2], "ab", new Uint8Array(2), large, large];
var sources = ["{}", "{ a: 1 }", "[1, 2]", '"ab"', "new Uint8Array(2)", "large", "large"];

function replacement() {
  throw new Test262Error("A replaced method was called");
}

var slots = [];
holders.forEach(function (holder) {
  Reflect.ownKeys(holder).forEach(function (key) {
    var original = Object.getOwnPropertyDescriptor(holder, key);
    if (original.configurable && (original.get || typeof original.value === "function")) {
      slots.push({ holder: holder, key: key, original: original });
    }
  });
});

var results = [];
for (i = 0; i < slots.length; i++) define(slots[i].holder, slots[i].key, { get: replacement });
try {
  for (i = 0; i < inputs.length; i++) results[i] = method(inputs[i]);
} finally {
  for (i = 0; i < slots.length; i++) define(slots[i].holder, slots[i].key, slots[i].original);
}

assert.sameValue(results[0], 0, "Object.size({})");
assert.sameValue(results[1], 1, "Object.size({ a: 1 })");
inputs.forEach(function (input, index) {
  var message = "Compared with a call after they are restored: Object.size(" + sources[index] + ")";
  assert.sameValue(results[index], method(input), message);
});
