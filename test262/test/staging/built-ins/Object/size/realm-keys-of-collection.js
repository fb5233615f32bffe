// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/collection.js
/*---
esid: sec-object.size
description: Each kind of key and change, on a Map or Set from another realm
includes: [keyCountChecks.js, keyCountSweep.js]
flags: [noStrict]
features: [Object.size, Map, Set, cross-realm, Symbol]
---*/

var clear = {
  name: "cleared",
  run: function (collection) {
    collection.clear();
  }
};

var kind = {
  subjects: [
    { source: "new Map([['a', 1]])", keys: [], changes: [clear] },
    { source: "new Set(['a', 'b'])", keys: [], changes: [clear] }
  ],
  specialKeys: ["size"]
};

keyCountSweep("size", 0, kind, $262.createRealm().global);
