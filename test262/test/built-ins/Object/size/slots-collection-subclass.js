// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-collection-subclass.js
/*---
esid: sec-object.size
description: The size getter of a collection's subclass is not called
features: [Object.size, class, Map]
---*/

class Sized extends Map {
  get size() {
    throw new Test262Error("size was read");
  }
}

assert.sameValue(
  Object.size(new Sized([[1, 2]])),
  0,
  "A subclass of Map: Object.size(new Sized([[1, 2]]))"
);
