// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/wrapper-string-own-properties.js
/*---
esid: sec-object.isempty
description: The properties added to a String object count beside its code units
features: [Object.isEmpty]
---*/

var named = new String("");
assert.sameValue(Object.isEmpty(named), true, "Empty: Object.isEmpty(named)");
named.a = 1;
assert.sameValue(
  Object.isEmpty(named),
  false,
  "Empty, with a named property: Object.isEmpty(named)"
);

var indexed = new String("");
indexed[5] = 1;
assert.sameValue(
  Object.isEmpty(indexed),
  false,
  "Empty, with an index beyond its length: Object.isEmpty(indexed)"
);

var both = new String("ab");
both[2] = both.a = 1;
Object.defineProperty(both, "3", { value: 1 });
assert.sameValue(
  Object.isEmpty(both),
  false,
  "Two code units, two enumerable properties and a non-enumerable one: Object.isEmpty(both)"
);
