// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-collection-subclass.js
/*---
esid: sec-object.isempty
description: The size getter of a collection's subclass is not called
features: [Object.isEmpty, class, Map]
---*/

class Sized extends Map {
  get size() {
    throw new Test262Error("size was read");
  }
}

assert.sameValue(
  Object.isEmpty(new Sized([[1, 2]])),
  true,
  "A subclass of Map: Object.isEmpty(new Sized([[1, 2]]))"
);
