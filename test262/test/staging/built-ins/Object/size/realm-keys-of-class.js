// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/class.js
/*---
esid: sec-object.size
description: Each kind of key and change, on a class from another realm
includes: [keyCountChecks.js, keyCountSweep.js]
flags: [noStrict]
features: [Object.size, class, class-static-fields-public, cross-realm, Symbol]
---*/

var kind = {
  subjects: [
    { source: "class {}", keys: [] },
    { source: "class extends Object { static name = 'x'; }", keys: ["name"] }
  ],
  specialKeys: ["length", "name"]
};

keyCountSweep("size", 0, kind, $262.createRealm().global);
