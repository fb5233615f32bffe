// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/array-subclass.js
/*---
esid: sec-object.isempty
description: An instance of a subclass of Array has keys for its elements and properties, and none for holes
features: [Object.isEmpty, class]
---*/

class List extends Array {}

var list = new List(2);
assert.sameValue(Object.isEmpty(list), true, "Two holes: Object.isEmpty(list)");

list.push(1);
list.a = 1;
assert.sameValue(
  Object.isEmpty(list),
  false,
  "An element and a named property: Object.isEmpty(list)"
);
