// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/wrapper-string-own-properties.js
/*---
esid: sec-object.size
description: The properties added to a String object count beside its code units
features: [Object.size]
---*/

var named = new String("");
assert.sameValue(Object.size(named), 0, "Empty: Object.size(named)");
named.a = 1;
assert.sameValue(Object.size(named), 1, "Empty, with a named property: Object.size(named)");

var indexed = new String("");
indexed[5] = 1;
assert.sameValue(
  Object.size(indexed),
  1,
  "Empty, with an index beyond its length: Object.size(indexed)"
);

var both = new String("ab");
both[2] = both.a = 1;
Object.defineProperty(both, "3", { value: 1 });
assert.sameValue(
  Object.size(both),
  4,
  "Two code units, two enumerable properties and a non-enumerable one: Object.size(both)"
);
