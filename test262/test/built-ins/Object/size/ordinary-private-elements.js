// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-private-elements.js
/*---
esid: sec-object.size
description: A private field is not counted
features: [Object.size, class, class-fields-private]
---*/

class Box {
  #value = 1;

  read() {
    return this.#value;
  }
}

var box = new Box();
assert.sameValue(Object.size(box), 0, "A private field alone");

box["#value"] = 2;
assert.sameValue(Object.size(box), 1, "A property whose key looks like a private name");
