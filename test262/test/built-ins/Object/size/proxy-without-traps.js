// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-without-traps.js
/*---
esid: sec-object.size
description: A Proxy without traps has the keys of its target
features: [Object.size, Proxy]
---*/

var hidden = Object.defineProperty({}, "a", { value: 1 });

assert.sameValue(
  Object.size(new Proxy({}, {})),
  0,
  "An empty object: Object.size(new Proxy({}, {}))"
);
assert.sameValue(
  Object.size(new Proxy(hidden, {})),
  0,
  "A non-enumerable property: Object.size(new Proxy(hidden, {}))"
);
assert.sameValue(
  Object.size(new Proxy({ a: 1, b: 2 }, {})),
  2,
  "An object: Object.size(new Proxy({ a: 1, b: 2 }, {}))"
);
assert.sameValue(
  Object.size(new Proxy([, 1], {})),
  1,
  "An array with a hole: Object.size(new Proxy([, 1], {}))"
);
assert.sameValue(
  Object.size(new Proxy(new String("ab"), {})),
  2,
  'A String object: Object.size(new Proxy(new String("ab"), {}))'
);
assert.sameValue(
  Object.size(new Proxy(function () {}, {})),
  0,
  "A function: Object.size(new Proxy(function () {}, {}))"
);
