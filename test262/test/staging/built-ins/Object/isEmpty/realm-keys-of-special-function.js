// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/special-function.js
/*---
esid: sec-object.isempty
description: Each kind of key and change, on an arrow, generator or async function from another realm
includes: [keyCountChecks.js, keyCountSweep.js]
flags: [noStrict]
features: [Object.isEmpty, arrow-function, async-functions, generators, cross-realm, Symbol]
---*/

var kind = {
  subjects: [
    { source: "() => {}", keys: [] },
    { source: "function* () {}", keys: [] },
    { source: "async function () {}", keys: [] }
  ],
  specialKeys: ["length", "name", "prototype"]
};

keyCountSweep("isEmpty", true, kind, $262.createRealm().global);
