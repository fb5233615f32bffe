// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-copies.js
/*---
esid: sec-object.isempty
description: A copy counts each key that was copied once, and no Symbol or non-enumerable key
features: [Object.isEmpty, object-rest, object-spread, Symbol]
---*/

var source = Object.defineProperty({ a: 1, [Symbol()]: 1 }, "hidden", { value: 1 });
assert.sameValue(Object.isEmpty(source), false, "The source: Object.isEmpty(source)");
assert.sameValue(Object.isEmpty({ ...source }), false, "A copy: Object.isEmpty({ ...source })");
assert.sameValue(
  Object.isEmpty({ a: 0, ...source, ...source }),
  false,
  "Copied over a key: Object.isEmpty({ a: 0, ...source, ...source })"
);
assert.sameValue(
  Object.isEmpty(JSON.parse('{"a":1,"a":2}')),
  false,
  'Parsed twice: Object.isEmpty(JSON.parse(\'{"a":1,"a":2}\'))'
);

var { a: _, ...rest } = source;
assert.sameValue(Object.isEmpty(rest), true, "A copy without the key: Object.isEmpty(rest)");
