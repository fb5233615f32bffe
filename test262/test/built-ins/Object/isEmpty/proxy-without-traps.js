// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/proxy-without-traps.js
/*---
esid: sec-object.isempty
description: A Proxy without traps has the keys of its target
features: [Object.isEmpty, Proxy]
---*/

var hidden = Object.defineProperty({}, "a", { value: 1 });

assert.sameValue(
  Object.isEmpty(new Proxy({}, {})),
  true,
  "An empty object: Object.isEmpty(new Proxy({}, {}))"
);
assert.sameValue(
  Object.isEmpty(new Proxy(hidden, {})),
  true,
  "A non-enumerable property: Object.isEmpty(new Proxy(hidden, {}))"
);
assert.sameValue(
  Object.isEmpty(new Proxy({ a: 1, b: 2 }, {})),
  false,
  "An object: Object.isEmpty(new Proxy({ a: 1, b: 2 }, {}))"
);
assert.sameValue(
  Object.isEmpty(new Proxy([, 1], {})),
  false,
  "An array with a hole: Object.isEmpty(new Proxy([, 1], {}))"
);
assert.sameValue(
  Object.isEmpty(new Proxy(new String("ab"), {})),
  false,
  'A String object: Object.isEmpty(new Proxy(new String("ab"), {}))'
);
assert.sameValue(
  Object.isEmpty(new Proxy(function () {}, {})),
  true,
  "A function: Object.isEmpty(new Proxy(function () {}, {}))"
);
