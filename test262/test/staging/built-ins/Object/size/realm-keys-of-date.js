// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/date.js
/*---
esid: sec-object.size
description: Each kind of key and change, on a Date from another realm
includes: [keyCountChecks.js, keyCountSweep.js]
flags: [noStrict]
features: [Object.size, cross-realm, Symbol]
---*/

var kind = {
  subjects: [
    { source: "new Date(1)", keys: [] },
    { source: "new Date(NaN)", keys: [] }
  ]
};

keyCountSweep("size", 0, kind, $262.createRealm().global);
