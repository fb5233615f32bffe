// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/promise.js
/*---
esid: sec-object.size
description: Each kind of key and change, on a Promise from another realm
includes: [keyCountChecks.js, keyCountSweep.js]
flags: [noStrict]
features: [Object.size, Promise, cross-realm, Symbol]
---*/

var kind = {
  subjects: [{ source: "Promise.resolve({ x: 1 })", keys: [] }],
  specialKeys: ["then", "constructor"]
};

keyCountSweep("size", 0, kind, $262.createRealm().global);
