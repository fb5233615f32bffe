// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-copies.js
/*---
esid: sec-object.size
description: A copy counts each key that was copied once, and no Symbol or non-enumerable key
features: [Object.size, object-rest, object-spread, Symbol]
---*/

var source = Object.defineProperty({ a: 1, [Symbol()]: 1 }, "hidden", { value: 1 });
assert.sameValue(Object.size(source), 1, "The source: Object.size(source)");
assert.sameValue(Object.size({ ...source }), 1, "A copy: Object.size({ ...source })");
assert.sameValue(
  Object.size({ a: 0, ...source, ...source }),
  1,
  "Copied over a key: Object.size({ a: 0, ...source, ...source })"
);
assert.sameValue(
  Object.size(JSON.parse('{"a":1,"a":2}')),
  1,
  'Parsed twice: Object.size(JSON.parse(\'{"a":1,"a":2}\'))'
);

var { a: _, ...rest } = source;
assert.sameValue(Object.size(rest), 0, "A copy without the key: Object.size(rest)");
